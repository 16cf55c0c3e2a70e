package org.sqp4j.algorithms.parts.regularization;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import org.sqp4j.BuiltIn;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.spi.Regularization;
import org.sqp4j.spi.Resources;

/** Shifts each variable by its own curvature. One shift for all, large enough for the most curved, would freeze the others. */
@AutoService(Regularization.class)
public final class ScaledShift implements Regularization {
    @Override
    public String id() {
        return BuiltIn.Regularizations.SCALED_SHIFT;
    }

    @Override
    public String description() {
        return "Shifts each variable in proportion to the largest entry of its row";
    }

    @Override
    public Regularizer create(int size, Resources resources) {
        return ScaledShift::write;
    }

    private static void write(SymmetricMatrix hessian, double leastCurvature, double strength, double[] diagonal) {
        Sparsity pattern = hessian.pattern();
        Arrays.fill(diagonal, 0, hessian.size(), 0);
        for (int row = 0; row < hessian.size(); row++) {
            for (int entry = pattern.start(row), end = pattern.end(row); entry < end; entry++) {
                double size = Math.abs(hessian.values()[entry]);
                int column = pattern.column(entry);
                diagonal[row] = Math.max(diagonal[row], size);
                diagonal[column] = Math.max(diagonal[column], size);
            }
        }

        for (int j = 0; j < hessian.size(); j++) {
            diagonal[j] = strength * (leastCurvature + diagonal[j]);
        }
    }
}
