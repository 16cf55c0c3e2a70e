package org.example.plugin;

import org.sqp4j.testkit.MeritFunctionContract;

class EuclideanMeritTest extends MeritFunctionContract {
    EuclideanMeritTest() {
        super(new EuclideanMerit());
    }
}
