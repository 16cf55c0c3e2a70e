package org.sqp4j.benchmarks;

import static org.sqp4j.model.Functions.exp;
import static org.sqp4j.model.Functions.sin;
import static org.sqp4j.model.Functions.sum;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;
import org.sqp4j.Problem;
import org.sqp4j.Solver;
import org.sqp4j.VectorFunction;
import org.sqp4j.benchmarks.Harness.Effort;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;

/** Fits a exp(-b t) sin(w t + p) + c to noisy data, beside Hipparchus's Levenberg-Marquardt. */
final class FitStudy implements Study.Timed {
    static final List<String> CONTESTANTS = List.of("hipparchus", "function", "model");
    private static final List<String> SIZES = List.of("1000", "100000");
    private static final double[] TRUTH = {2.5, 0.3, 2, 0.6, 1};
    private static final double[] START = {1.5, 0.5, 1.8, 0.2, 0.5};

    /** The data, and each contestant's whole job on them, which returns the least sum of squares. */
    private static final class Data {
        final double[] t;
        final double[] y;

        Data(int size) {
            Random random = new Random(2);
            t = new double[size];
            y = new double[size];
            Arrays.setAll(t, i -> 10.0 * i / size);
            Arrays.setAll(y, i -> curve(TRUTH, t[i]) + 0.1 * random.nextGaussian());
        }

        static double curve(double[] p, double time) {
            return p[0] * Math.exp(-p[1] * time) * Math.sin(p[2] * time + p[3]) + p[4];
        }

        /** Writes the curve's slopes, and returns its value. */
        static double curve(double[] p, double time, double[] slopes) {
            double decay = Math.exp(-p[1] * time);
            slopes[0] = decay * Math.sin(p[2] * time + p[3]);
            slopes[1] = -time * p[0] * slopes[0];
            slopes[3] = p[0] * decay * Math.cos(p[2] * time + p[3]);
            slopes[2] = time * slopes[3];
            slopes[4] = 1;
            return p[0] * slopes[0] + p[4];
        }

        /** Hipparchus takes values and slopes from one call, which shares the work of the two. */
        double byHipparchus() {
            double cost = new LevenbergMarquardtOptimizer()
                    .optimize(new LeastSquaresBuilder()
                            .start(START)
                            .target(y)
                            .maxEvaluations(1000)
                            .maxIterations(1000)
                            .model(point -> {
                                double[] p = point.toArray();
                                double[] values = new double[t.length];
                                double[][] slopes = new double[t.length][p.length];
                                Arrays.setAll(values, i -> curve(p, t[i], slopes[i]));
                                return new Pair<>(
                                        new ArrayRealVector(values, false), new Array2DRowRealMatrix(slopes, false));
                            })
                            .build())
                    .getCost();
            return cost * cost;
        }

        double asFunction() {
            VectorFunction residuals = VectorFunction.of(
                            t.length, (p, r) -> Arrays.setAll(r, i -> curve(p, t[i]) - y[i]))
                    .withJacobian((p, rows) -> {
                        for (int i = 0; i < t.length; i++) {
                            curve(p, t[i], rows[i]);
                        }
                    });
            return solve(Problem.builder(START.length)
                    .minimizeSquares(residuals)
                    .start(START)
                    .build());
        }

        double asModel() {
            Model model = new Model();
            Variable[] p = model.variables("p", START.length);
            for (int j = 0; j < p.length; j++) {
                p[j].start(START[j]);
            }
            model.minimize(sum(
                    0,
                    t.length,
                    i -> p[0].times(exp(p[1].times(-t[i])))
                            .times(sin(p[2].times(t[i]).plus(p[3])))
                            .plus(p[4])
                            .minus(y[i])
                            .square()));
            return solve(model.problem());
        }

        private static double solve(Problem problem) {
            return Solver.defaults().solve(problem).objective();
        }
    }

    @Override
    public DoubleSupplier task(String contestant, List<String> words) {
        Data data = new Data(Integer.parseInt(words.get(0)));
        return switch (contestant) {
            case "hipparchus" -> data::byHipparchus;
            case "function" -> data::asFunction;
            default -> data::asModel;
        };
    }

    @Override
    public String report(Harness harness) {
        Table table = new Table(
                "Fits beside Hipparchus",
                "Five parameters of a damped sine, with default options on both sides. Each time is the whole job in a warm"
                        + " JVM: stating the problem, compiling a model, and solving.",
                "points",
                "Hipparchus",
                "function with a Jacobian / Hipparchus",
                "model / Hipparchus",
                "largest relative difference of the sums");
        var times = CONTESTANTS.stream()
                .map(contestant -> harness.time(contestant, SIZES, Effort.SOLVES))
                .toList();
        for (String size : SIZES) {
            double[] seconds = times.stream()
                    .mapToDouble(medians -> Statistics.meanTime(medians, size))
                    .toArray();
            table.row(
                    size,
                    Table.time(seconds[0]),
                    seconds[1] / seconds[0],
                    seconds[2] / seconds[0],
                    String.format(Locale.ROOT, "%.0e", disagreement(size)));
        }
        return table.toString();
    }

    double disagreement(String size) {
        var sums = CONTESTANTS.stream()
                .mapToDouble(contestant -> task(contestant, List.of(size)).getAsDouble())
                .summaryStatistics();
        return sums.getMax() / sums.getMin() - 1;
    }
}
