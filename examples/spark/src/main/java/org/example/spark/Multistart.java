package org.example.spark;

import static org.sqp4j.model.Functions.sum;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.sqp4j.Problem;
import org.sqp4j.RandomStarts;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.Start;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;

/**
 * Solves a problem with many local minima from many starts, as a Spark job. Only the starts' numbers and the solver's
 * {@code key=value} options travel; each partition builds its own solver and problem.
 */
public final class Multistart {
    private static final long SEED = 1;

    /** What comes back from one solve. One that threw has no point, and what it threw as its message. */
    record Answer(int start, boolean optimal, double objective, List<Double> x, String message)
            implements Serializable {}

    private Multistart() {}

    /** The six-hump camel function, within a disc. */
    static Problem problem() {
        Model model = new Model();
        Variable x = model.variable("x").bounds(-3, 3).start(1.7);
        Variable y = model.variable("y").bounds(-2, 2).start(-0.8);
        model.minimize(sum(
                x.square().times(4),
                x.pow(4).times(-2.1),
                x.pow(6).dividedBy(3),
                x.times(y),
                y.square().times(-4),
                y.pow(4).times(4)));
        model.constrain(x.square().plus(y.square()).atMost(5));
        return model.problem();
    }

    /** Returns an answer for each start, in order. They do not depend on the number of partitions. */
    static List<Answer> run(JavaSparkContext spark, int starts, int partitions, String... options) {
        // A mistake in the options shows here, and not once in every task.
        Solver.builder().options(options).build();
        return spark.parallelize(IntStream.range(0, starts).boxed().toList(), partitions)
                .mapPartitions(numbers -> solve(numbers, options))
                .collect();
    }

    static Optional<Answer> best(List<Answer> answers) {
        return answers.stream().filter(Answer::optimal).min(Comparator.comparingDouble(Answer::objective));
    }

    private static Iterator<Answer> solve(Iterator<Integer> numbers, String[] options) {
        Solver solver = Solver.builder().options(options).build();
        Problem problem = problem();
        RandomStarts starts = RandomStarts.of(problem, SEED);
        List<Answer> answers = new ArrayList<>();
        numbers.forEachRemaining(number -> answers.add(solve(solver, problem, number, starts.point(number))));
        return answers.iterator();
    }

    private static Answer solve(Solver solver, Problem problem, int number, double[] start) {
        try {
            Result result = solver.solve(problem, Start.at(start));
            List<Double> x = Arrays.stream(result.x()).boxed().toList();
            return new Answer(number, result.isOptimal(), result.objective(), x, result.message());
        } catch (RuntimeException e) {
            // Spark would retry the task, fail again, and lose the whole job.
            return new Answer(number, false, Double.NaN, List.of(), e.toString());
        }
    }

    /** Takes the solver's options as arguments; spark-submit supplies the master. */
    public static void main(String[] options) {
        try (JavaSparkContext spark = new JavaSparkContext(new SparkConf().setAppName("sqp4j multistart"))) {
            List<Answer> answers = run(spark, 1000, spark.defaultParallelism(), options);
            System.out.println(answers.stream().filter(Answer::optimal).count() + " of " + answers.size() + " optimal");
            System.out.println(best(answers).orElse(answers.get(0)));
        }
    }
}
