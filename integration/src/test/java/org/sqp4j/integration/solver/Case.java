package org.sqp4j.integration.solver;

import static org.sqp4j.model.Functions.cos;
import static org.sqp4j.model.Functions.exp;
import static org.sqp4j.model.Functions.log;
import static org.sqp4j.model.Functions.sqrt;
import static org.sqp4j.model.Functions.sum;

import java.util.List;
import java.util.function.BiConsumer;
import org.sqp4j.Problem;
import org.sqp4j.Status;
import org.sqp4j.model.Expression;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;

/** A small problem that shows one kind of trouble, with its exact answer. What is not unique is left empty. */
final class Case {
    final String name;
    final Problem problem;
    Status status = Status.OPTIMAL;
    double objective;
    double[] x = {};
    double[] y = {};
    double[] z = {};
    boolean needsHessian;
    boolean needsGradient;

    private Case(String name, double[] start, BiConsumer<Model, Variable[]> statement) {
        this.name = name;
        Model model = new Model();
        Variable[] variables = new Variable[start.length];
        for (int j = 0; j < start.length; j++) {
            variables[j] = model.variable("x" + (j + 1)).start(start[j]);
        }
        statement.accept(model, variables);
        problem = model.problem();
    }

    private Case ends(Status expected) {
        status = expected;
        return this;
    }

    private Case optimum(double value, double... point) {
        objective = value;
        x = point;
        return this;
    }

    private Case y(double... multipliers) {
        y = multipliers;
        return this;
    }

    private Case z(double... multipliers) {
        z = multipliers;
        return this;
    }

    private Case withGradientOnly() {
        needsGradient = true;
        return this;
    }

    private Case withHessianOnly() {
        needsHessian = true;
        return this;
    }

    @Override
    public String toString() {
        return name;
    }

    private static double[] from(double... start) {
        return start;
    }

    private static Expression squares(Variable... x) {
        return sum(List.of(x).stream().map(Variable::square).toArray(Expression[]::new));
    }

    private static Expression distance(Variable[] x, double a, double b) {
        return x[0].minus(a).square().plus(x[1].minus(b).square());
    }

    static Case named(String name) {
        return all().stream().filter(c -> c.name.equals(name)).findFirst().orElseThrow();
    }

    static List<Case> all() {
        double free = Double.POSITIVE_INFINITY;
        return List.of(
                new Case("infeasible-linear", from(1, 1), (m, x) -> {
                            m.minimize(x[0].square().plus(x[1].square().times(3)));
                            m.constrain("high", x[0].plus(x[1].times(2)).atLeast(5));
                            m.constrain("low", x[0].plus(x[1].times(2)).atMost(2));
                        })
                        .ends(Status.INFEASIBLE),
                new Case("infeasible-nonlinear", from(0.5, 0.5), (m, x) -> {
                            m.minimize(x[0].minus(1).square().plus(x[1]));
                            m.constrain("disc", squares(x).atMost(1));
                            m.constrain("parabola", x[1].minus(x[0].square()).atLeast(2));
                        })
                        .ends(Status.INFEASIBLE),
                new Case("tiny-objective", from(-1, 0.5), (m, x) -> {
                            m.minimize(distance(x, 3, 4).times(1e-10));
                            m.constrain("disc", squares(x).atMost(4));
                        })
                        .optimum(9e-10, 1.2, 1.6)
                        .y(-1.5e-10),
                steepStart("steep-start", 1),
                steepStart("steep-start-of-a-tiny-objective", 1e-10),
                steepStart("huge-objective", 1e25),
                new Case("mixed-units", from(5e-7, 2e5), (m, x) -> {
                            x[0].bounds(0, free);
                            x[1].bounds(0, free);
                            m.minimize(x[0].times(1e6)
                                    .minus(1.5)
                                    .square()
                                    .plus(x[1].times(1e-6).minus(1.5).square()));
                            m.constrain("product", x[0].times(x[1]).atMost(1));
                        })
                        .optimum(0.5, 1e-6, 1e6)
                        .y(-1),
                new Case("steep-price-on-a-bound", from(0, 0), (m, x) -> {
                            x[0].bounds(0, free);
                            m.minimize(x[0].times(1e7).plus(exp(x[1])).minus(x[1].times(3)));
                        })
                        .optimum(3 - 3 * Math.log(3), 0, Math.log(3))
                        .z(1e7, 0),
                new Case(
                                "mixed-units-from-zero",
                                from(0, 0),
                                (m, x) -> m.minimize(x[0].times(1e3)
                                        .minus(2)
                                        .square()
                                        .plus(x[1].times(1e-7).minus(2).square())
                                        .plus(1)))
                        .optimum(1, 2e-3, 2e7)
                        .withGradientOnly(),
                scaledRow("huge-row", 1e10),
                scaledRow("tiny-row", 1e-10),
                new Case("domain-edge", from(1, 1, 1), (m, x) -> {
                            x[0].bounds(0, free);
                            x[1].bounds(-free, 2);
                            m.minimize(sum(
                                    x[0].pow(2.5),
                                    x[0].times(3),
                                    x[1].negate().plus(2).pow(2.5),
                                    x[1].negate(),
                                    x[2].minus(1).square()));
                            m.constrain("total", sum(x).equalTo(4));
                        })
                        .optimum(-1, 0, 2, 2)
                        .y(2)
                        .z(1, -3, 0),
                new Case("start-outside-bounds", from(-5, 0), (m, x) -> {
                            x[0].bounds(2, free);
                            x[1].bounds(0.25, free);
                            m.minimize(sum(x).minus(log(x[0])).minus(sqrt(x[1]).times(4)));
                            m.constrain("total", sum(x).atMost(3));
                        })
                        .optimum(-1 - Math.log(2), 2, 1)
                        .y(-1)
                        .z(1.5, 0),
                new Case("redundant-linear", from(2, 1, 0, 5), (m, x) -> {
                            m.minimize(squares(x));
                            m.constrain("a", x[0].plus(x[1]).equalTo(3));
                            m.constrain("b", x[2].plus(x[3]).equalTo(5));
                            m.constrain("c", x[0].plus(x[2]).equalTo(2));
                            m.constrain("d", x[1].plus(x[3]).equalTo(6));
                        })
                        .optimum(21, 0.5, 2.5, 1.5, 3.5),
                new Case("redundant-nonlinear", from(1, -1, -1), (m, x) -> {
                            m.minimize(sum(x[0], x[1].times(2), x[2].times(2)));
                            m.constrain("sphere", squares(x).equalTo(9));
                            m.constrain("again", squares(x).times(3).equalTo(27));
                        })
                        .optimum(-9, -1, -2, -2),
                surplus("surplus-equalities", 1).optimum(5, 3, 2),
                surplus("surplus-infeasible", 2).ends(Status.INFEASIBLE),
                new Case("fixed-variable", from(0, 2, 0), (m, x) -> {
                            x[1].bounds(2, 2);
                            m.minimize(sum(x[0].minus(x[1]).square(), x[1].times(x[2].square()), x[1].times(5)));
                            m.constrain("total", x[0].plus(x[2]).atLeast(5));
                        })
                        .optimum(16, 4, 2, 1)
                        .y(4)
                        .z(0, 2, 0),
                allFixed("all-fixed", 20).optimum(6, 2, 3).y(0).z(3, 2),
                allFixed("all-fixed-infeasible", 10).ends(Status.INFEASIBLE),
                new Case("nan-at-trial", from(2, 2), (m, x) -> {
                            m.minimize(x[0].times(5)
                                    .plus(x[1].times(2))
                                    .minus(log(x[0]))
                                    .minus(log(x[1])));
                            m.constrain("total", sum(x).atLeast(1.25));
                        })
                        .optimum(3.25 + Math.log(4), 0.25, 1)
                        .y(1),
                new Case("infinite-derivative", from(0, 0), (m, x) -> {
                            x[0].bounds(0, free);
                            x[1].bounds(0, free);
                            m.minimize(sqrt(x[0]).plus(sqrt(x[1]).times(2)).negate());
                            m.constrain("total", sum(x).atMost(5));
                        })
                        .optimum(-5, 1, 4)
                        .y(-0.5),
                new Case("blocked-linearization", from(0.1, 0.1), (m, x) -> {
                            x[0].bounds(0, 3);
                            x[1].bounds(0, 3);
                            m.minimize(distance(x, 0.6, 0.8));
                            m.constrain("outside", squares(x).atLeast(9));
                        })
                        .optimum(4, 1.8, 2.4)
                        .y(2 / 3.0),
                new Case("zero-gradients", from(0, 0), (m, x) -> {
                            m.minimize(x[0].square().plus(x[1].square().times(4)));
                            m.constrain("product", x[0].times(x[1]).equalTo(2));
                        })
                        .optimum(8)
                        .y(4),
                saddle("saddle-start", 1),
                saddle("saddle-of-a-tiny-objective", 1e-9),
                new Case("saddle-without-a-diagonal", from(0, 0), (m, x) -> {
                            m.minimize(x[0].times(x[1]));
                            m.constrain("disc", squares(x).atMost(2));
                        })
                        .optimum(-1)
                        .y(-0.5)
                        .withHessianOnly(),
                new Case("saddle-on-bounds", from(0, 0), (m, x) -> {
                            x[0].bounds(0, 1);
                            x[1].bounds(0, 2);
                            m.maximize(x[0].times(x[1]));
                        })
                        .optimum(2, 1, 2)
                        .z(2, 1)
                        .withHessianOnly(),
                new Case("plateau", from(0, 0, 0), (m, x) -> {
                            List.of(x).forEach(side -> side.lowerBound(0));
                            m.maximize(x[0].times(x[1]).times(x[2]));
                            m.constrain("total", sum(x).atMost(6));
                        })
                        .optimum(8, 2, 2, 2)
                        .y(4)
                        .withHessianOnly(),
                new Case("maximum-on-a-circle", from(1, 0), (m, x) -> {
                            m.minimize(x[0]);
                            m.constrain("circle", squares(x).equalTo(1));
                        })
                        .optimum(-1, -1, 0)
                        .y(-0.5)
                        .withHessianOnly(),
                new Case("near-maximum", from(0.0005, 0), (m, x) -> {
                            m.minimize(cos(x[0]).plus(x[1].square()));
                            m.constrain("disc", squares(x).atMost(25));
                        })
                        .optimum(-1)
                        .y(0),
                new Case("unbounded", from(1, 0), (m, x) -> {
                            m.minimize(sum(x).negate());
                            m.constrain("parabola", x[1].square().minus(x[0]).atMost(0));
                        })
                        .ends(Status.UNBOUNDED),
                new Case("unbounded-along-a-line", from(1, 2), (m, x) -> {
                            m.maximize(sum(x));
                            m.constrain("line", x[0].minus(x[1].times(3)).equalTo(0.1));
                        })
                        .ends(Status.UNBOUNDED),
                new Case("unbounded-slowly", from(1), (m, x) -> {
                            x[0].bounds(1, free);
                            m.maximize(log(x[0]));
                        })
                        .ends(Status.UNBOUNDED),
                new Case("maximize-signs", from(1, 1, 3, 0), (m, x) -> {
                            x[3].bounds(-free, 0.5);
                            m.maximize(x[0].times(4).plus(x[1].times(6)).minus(squares(x[2], x[3])));
                            m.constrain("disc", squares(x[0], x[1]).atMost(13));
                            m.constrain("range", x[2].plus(x[3]).between(2, 7));
                        })
                        .optimum(23.5, 2, 3, 1.5, 0.5)
                        .y(1, -3)
                        .z(0, 0, 0, 2),
                volume(1, 0.1, 1, 10).optimum(3, 0.1, 1, 10).y(2));
    }

    private static Case steepStart(String name, double scale) {
        return new Case(name, from(25, 0), (m, x) -> {
                    m.minimize(exp(x[0]).plus(exp(x[1])).times(scale));
                    m.constrain("total", sum(x).atLeast(2));
                })
                .optimum(2 * Math.E * scale, 1, 1)
                .y(Math.E * scale);
    }

    private static Case scaledRow(String name, double scale) {
        return new Case(name, from(1, -1), (m, x) -> {
                    m.minimize(x[0].plus(x[1].times(2)));
                    m.constrain("circle", squares(x).times(scale).equalTo(5 * scale));
                })
                .optimum(-5, -1, -2)
                .y(-0.5 / scale);
    }

    private static Case saddle(String name, double scale) {
        return new Case(name, from(1, 1, 0), (m, x) -> {
                    x[0].bounds(0.5, Double.POSITIVE_INFINITY);
                    x[1].bounds(0.5, Double.POSITIVE_INFINITY);
                    m.minimize(x[0].times(x[1]).plus(x[2].minus(1).square()).times(scale));
                    m.constrain("total", x[0].plus(x[1]).equalTo(4));
                })
                .optimum(1.75 * scale)
                .y(0.5 * scale)
                .withHessianOnly();
    }

    private static Case surplus(String name, double difference) {
        return new Case(name, from(4, 1), (m, x) -> {
            x[0].bounds(0, Double.POSITIVE_INFINITY);
            x[1].bounds(0, Double.POSITIVE_INFINITY);
            m.minimize(sum(x));
            m.constrain("circle", squares(x).equalTo(13));
            m.constrain("product", x[0].times(x[1]).equalTo(6));
            m.constrain("difference", x[0].minus(x[1]).equalTo(difference));
        });
    }

    private static Case allFixed(String name, double limit) {
        return new Case(name, from(0, 0), (m, x) -> {
            x[0].bounds(2, 2);
            x[1].bounds(3, 3);
            m.maximize(x[0].times(x[1]));
            m.constrain("disc", squares(x).atMost(limit));
        });
    }

    static Case volume(double product, double... start) {
        return new Case("start-at-solution", start, (m, x) -> {
            m.minimize(
                    sum(x[0].square().times(100), x[1].square(), x[2].square().times(0.01)));
            m.constrain("product", x[0].times(x[1]).times(x[2]).equalTo(product));
        });
    }
}
