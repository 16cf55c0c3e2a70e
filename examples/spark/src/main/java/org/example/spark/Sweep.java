package org.example.spark;

import static org.sqp4j.model.Functions.dot;
import static org.sqp4j.model.Functions.quadraticForm;
import static org.sqp4j.model.Functions.sum;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.model.Model;
import org.sqp4j.model.Parameter;
import org.sqp4j.model.ParametricProblem;
import org.sqp4j.model.Variable;

/**
 * Traces a portfolio's efficient frontier as a Spark job. Only the target returns and the solver's {@code key=value}
 * options travel; each partition builds its solver and compiles the model once, and gives it each target in turn.
 */
public final class Sweep {
    private static final double[] RETURNS = {0.04, 0.08, 0.12};
    private static final double[][] COVARIANCE = {{0.01, 0, 0}, {0, 0.04, 0.02}, {0, 0.02, 0.09}};

    /** What comes back from one solve. One that threw has no weights, and what it threw as its message. */
    record Answer(double target, boolean optimal, double variance, List<Double> weights, String message)
            implements Serializable {}

    private final Solver solver;
    private final Parameter target;
    private final ParametricProblem problem;

    private Sweep(String[] options) {
        solver = Solver.builder().options(options).build();
        Model model = new Model();
        target = model.parameter("target", 0);
        Variable[] weights = model.variables("weight", RETURNS.length);
        for (Variable weight : weights) {
            weight.bounds(0, 1);
        }
        model.minimize(quadraticForm(COVARIANCE, weights));
        model.constrain("invested", sum(weights).equalTo(1));
        model.constrain("return", dot(RETURNS, weights).atLeast(target));
        problem = model.parametric();
    }

    /** Returns an answer for each target, in order. They do not depend on the number of partitions. */
    static List<Answer> run(JavaSparkContext spark, List<Double> targets, int partitions, String... options) {
        // A mistake in the options shows here, and not once in every task.
        Solver.builder().options(options).build();
        return spark.parallelize(targets, partitions)
                .mapPartitions(some -> new Sweep(options).solve(some))
                .collect();
    }

    private Iterator<Answer> solve(Iterator<Double> targets) {
        List<Answer> answers = new ArrayList<>();
        targets.forEachRemaining(value -> answers.add(solve(value)));
        return answers.iterator();
    }

    private Answer solve(double value) {
        try {
            Result result = solver.solve(problem.with(target, value));
            List<Double> weights = Arrays.stream(result.x()).boxed().toList();
            return new Answer(value, result.isOptimal(), result.objective(), weights, result.message());
        } catch (RuntimeException e) {
            // Spark would retry the task, fail again, and lose the whole job.
            return new Answer(value, false, Double.NaN, List.of(), e.toString());
        }
    }

    /** Takes the solver's options as arguments; spark-submit supplies the master. */
    public static void main(String[] options) {
        List<Double> targets =
                IntStream.rangeClosed(40, 120).mapToObj(i -> i / 1000.0).toList();
        try (JavaSparkContext spark = new JavaSparkContext(new SparkConf().setAppName("sqp4j sweep"))) {
            run(spark, targets, spark.defaultParallelism(), options).forEach(System.out::println);
        }
    }
}
