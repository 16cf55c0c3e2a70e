package org.sqp4j.testkit;

import static org.junit.jupiter.api.Assertions.fail;

import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.QpSolution;
import org.sqp4j.spi.QuadraticProgram;
import org.sqp4j.spi.QuadraticallyConstrainedProgram;

/** The optimality conditions of a program with a quadratic objective and linear or quadratic rows. */
final class Optimality {
    private static final double TOLERANCE = 1e-6;

    private Optimality() {}

    static double rowValue(QuadraticallyConstrainedProgram program, int row, double[] x) {
        SymmetricMatrix curvature = program.rowHessian(row);
        double linear = program.base().rows().rowDot(row, x);
        return curvature == null ? linear : linear + Vectors.dot(x, product(curvature, x), x.length) / 2;
    }

    /** Returns Hx + g less the forces of rows and bounds. */
    static double[] residual(QuadraticallyConstrainedProgram program, double[] x, double[] y, double[] z) {
        double[] residual = product(program.base().hessian(), x);
        Vectors.addScaled(1, program.base().gradient(), residual, x.length);
        Vectors.addScaled(-1, z, residual, x.length);
        program.base().rows().addTransposed(-1, y, residual);
        for (int i = 0; i < y.length; i++) {
            SymmetricMatrix curvature = program.rowHessian(i);
            if (curvature != null) {
                Vectors.addScaled(-y[i], product(curvature, x), residual, x.length);
            }
        }
        return residual;
    }

    static void require(QuadraticallyConstrainedProgram program, QpSolution solution) {
        QuadraticProgram base = program.base();
        double[] x = solution.x();
        double[] y = solution.multipliers();
        double[] z = solution.boundMultipliers();
        double force = TOLERANCE * (1 + Vectors.maxNorm(base.gradient(), x.length));
        double[] residual = residual(program, x, y, z);
        for (int j = 0; j < x.length; j++) {
            Require.close(0, residual[j], force, "entry " + j + " of Hx + g - A'y - z");
            new Pair("variable " + j, base.lower()[j], base.upper()[j])
                    .require(x[j], z[j], solution.boundActivity()[j], force);
        }
        for (int i = 0; i < y.length; i++) {
            new Pair("row " + i, base.rowLower()[i], base.rowUpper()[i])
                    .require(rowValue(program, i, x), y[i], solution.rowActivity()[i], force);
        }
    }

    private record Pair(String name, double lower, double upper) {
        void require(double value, double multiplier, QpSolution.Activity activity, double force) {
            if (!(value >= lower - TOLERANCE && value <= upper + TOLERANCE)) {
                fail(state(value) + " is infeasible");
            }
            double slack = multiplier > 0 ? value - lower : upper - value;
            if (Math.abs(multiplier) * Math.min(1, slack) > force) {
                fail(state(value) + " has the multiplier " + multiplier
                        + "; it may be positive only at the lower side and negative only at the upper");
            }
            double error = switch (activity) {
                case INACTIVE -> Math.abs(multiplier) / force;
                case LOWER -> (value - lower) / Math.sqrt(TOLERANCE);
                case UPPER -> (upper - value) / Math.sqrt(TOLERANCE);
            };
            if (error > 1) {
                fail(state(value) + " with the multiplier " + multiplier + " is marked " + activity);
            }
        }

        private String state(double value) {
            return name + " at " + value + " in [" + lower + ", " + upper + "]";
        }
    }

    private static double[] product(SymmetricMatrix matrix, double[] x) {
        double[] product = new double[x.length];
        matrix.multiply(x, product);
        return product;
    }
}
