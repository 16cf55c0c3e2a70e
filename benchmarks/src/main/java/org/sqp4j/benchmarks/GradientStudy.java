package org.sqp4j.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sqp4j.Problem;
import org.sqp4j.benchmarks.Harness.Effort;
import org.sqp4j.model.Expression;
import org.sqp4j.model.Functions;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;
import org.sqp4j.testproblems.TestProblem;
import org.sqp4j.testproblems.TestProblems;
import org.sqp4j.testproblems.Trait;

/** The cost of a gradient by automatic differentiation, in evaluations of the function. */
final class GradientStudy implements Study.Timed {
    private static final List<String> LARGE =
            List.of("rosenbrock-1000", "springs-1000", "entropy-1000", "optimal-control-10000");

    @Override
    public DoubleSupplier task(String contestant, List<String> words) {
        Problem problem = problem(words.get(0)).forSolve();
        // A model remembers its last point, so two points take turns. The gradient thus pays for the function too.
        double[][] points = {nearStart(problem, 1), nearStart(problem, 2)};
        if (Arrays.equals(points[0], points[1])
                || !Double.isFinite(problem.objective(points[0]) + problem.objective(points[1]))) {
            throw new IllegalStateException(words.get(0) + " needs two different points at which it is defined");
        }
        int[] turn = {0};
        if (words.get(1).equals("function")) {
            return () -> problem.objective(points[turn[0]++ & 1]);
        }
        double[] gradient = new double[problem.variableCount()];
        return () -> {
            Arrays.fill(gradient, 0);
            problem.gradient(points[turn[0]++ & 1], gradient);
            return gradient[0];
        };
    }

    private static double[] nearStart(Problem problem, int seed) {
        Random random = new Random(seed);
        double[] x = Sides.start(problem);
        double[] upper = Sides.ofVariables(problem).upper;
        Arrays.setAll(x, i -> x[i] + (x[i] < upper[i] ? 1 : -1) * random.nextDouble(1e-4, 1e-3));
        return x;
    }

    private static Problem problem(String name) {
        Model model = new Model();
        Variable[] x = model.variables("x", 1000);
        for (int i = 0; i < x.length; i++) {
            x[i].start(1 + i % 7 / 10.0);
        }
        IntFunction<Expression> term;
        switch (name) {
            case "rosenbrock-1000" ->
                term = i -> x[i].minus(x[i - 1].square())
                        .square()
                        .times(100)
                        .plus(x[i].minus(1).square());
            case "springs-1000" ->
                term = i -> Functions.sqrt(x[i].minus(x[i - 1]).square().plus(1))
                        .minus(1)
                        .square();
            case "entropy-1000" -> term = i -> x[i].times(Functions.log(x[i].dividedBy(x[i - 1])));
            default -> {
                return Catalog.problem(name).problem();
            }
        }
        model.minimize(Functions.sum(1, x.length, term));
        return model.problem();
    }

    @Override
    public String report(Harness harness) {
        List<String> small = TestProblems.hockSchittkowski().stream()
                .filter(test -> !test.has(Trait.QUADRATIC_OBJECTIVE))
                .map(TestProblem::name)
                .toList();
        List<String> cases = Stream.concat(small.stream(), LARGE.stream())
                .flatMap(name -> Stream.of(name + " function", name + " gradient"))
                .toList();
        Map<String, Double> times = harness.time("model", cases, Effort.KERNELS);
        ToDoubleFunction<String> function = name -> Statistics.meanTime(times, name + " function");
        ToDoubleFunction<String> ratio =
                name -> Statistics.meanTime(times, name + " gradient") / function.applyAsDouble(name);
        Table table = new Table(
                "A gradient by automatic differentiation",
                "Every call is at a new point, so the gradient's time includes the function's. The first row holds geometric means.",
                "objective",
                "function",
                "gradient / function",
                "worst");
        BiConsumer<String, List<String>> row = (label, names) -> table.row(
                label,
                Table.time(Statistics.geometricMean(names.stream().mapToDouble(function))),
                Statistics.geometricMean(names.stream().mapToDouble(ratio)),
                names.stream().mapToDouble(ratio).max().orElseThrow());
        row.accept(small.size() + " Hock-Schittkowski, not quadratic", small);
        LARGE.forEach(name -> row.accept(name, List.of(name)));
        return table.toString();
    }
}
