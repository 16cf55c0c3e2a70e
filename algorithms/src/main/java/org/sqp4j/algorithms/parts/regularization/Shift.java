package org.sqp4j.algorithms.parts.regularization;

import com.google.auto.service.AutoService;
import org.sqp4j.BuiltIn;
import org.sqp4j.spi.Regularization;
import org.sqp4j.spi.Resources;
import org.sqp4j.toolkit.Convexification;

/** Adds a multiple of the identity, which moves every eigenvalue by the same amount. */
@AutoService(Regularization.class)
public final class Shift implements Regularization {
    @Override
    public String id() {
        return BuiltIn.Regularizations.SHIFT;
    }

    @Override
    public String description() {
        return "Adds a multiple of the identity";
    }

    @Override
    public Regularizer create(int size, Resources resources) {
        return Convexification::shift;
    }
}
