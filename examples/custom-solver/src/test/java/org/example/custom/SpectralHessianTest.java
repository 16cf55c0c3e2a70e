package org.example.custom;

import org.sqp4j.testkit.HessianUpdateContract;

class SpectralHessianTest extends HessianUpdateContract {
    SpectralHessianTest() {
        super(new SpectralHessian());
    }
}
