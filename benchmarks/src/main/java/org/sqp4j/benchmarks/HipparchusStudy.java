package org.sqp4j.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.benchmarks.Harness.Effort;
import org.sqp4j.cli.picture.PerformanceProfile;
import org.sqp4j.testproblems.TestProblem;
import org.sqp4j.testproblems.TestProblems;

/** Whole solves of the Hock-Schittkowski problems beside Hipparchus, as a table and as performance profiles. */
final class HipparchusStudy implements Study.Timed {
    private static final String PEER = "Hipparchus";

    /** A solver's costs on the problems that it solves. */
    private record Score(String solver, Map<String, Double> seconds, Map<String, Double> evaluations) {}

    @Override
    public DoubleSupplier task(String contestant, List<String> words) {
        if (!contestant.equals(PEER)) {
            return Catalog.solving(contestant, words.get(0));
        }
        HipparchusSolver solver =
                new HipparchusSolver(Catalog.problem(words.get(0)).problem());
        return () -> solver.solve()[0];
    }

    @Override
    public String report(Harness harness) throws IOException {
        List<TestProblem> problems = TestProblems.hockSchittkowski().stream()
                .filter(test -> new HipparchusSolver(test.problem()).accepts())
                .limit(harness.quick() ? 20 : Long.MAX_VALUE)
                .toList();
        List<Score> scores = new ArrayList<>();
        for (String options : Catalog.HESSIANS) {
            scores.add(scoreOurs(harness, options, problems));
        }
        Score peer = scorePeer(harness, problems);
        scores.add(peer);
        draw(scores, problems, "seconds", Score::seconds, harness.output());
        draw(scores, problems, "evaluations", Score::evaluations, harness.output());

        Table table = new Table(
                "Whole solves beside Hipparchus 4.0.2",
                problems.size()
                        + " Hock-Schittkowski problems that `SQPOptimizerS` accepts. It gets exact gradients, a tolerance of 1e-6, "
                        + HipparchusSolver.MAX_ITERATIONS + " iterations and " + HipparchusProbe.LIMIT_SECONDS
                        + " s of processor time. "
                        + Judge.RULE
                        + " Ratios are geometric means over the problems that both solve.",
                "solver",
                "solved",
                "median time",
                "both solve",
                "times faster",
                "evaluations / Hipparchus's");
        for (Score score : scores) {
            table.row(
                    score.solver(),
                    score.seconds().size(),
                    Table.time(
                            Statistics.median(score.seconds().values().stream().mapToDouble(time -> time))),
                    ratios(peer.seconds(), score.seconds()).count(),
                    Statistics.geometricMean(ratios(peer.seconds(), score.seconds())),
                    Statistics.geometricMean(ratios(score.evaluations(), peer.evaluations())));
        }
        return table.toString();
    }

    private static Score scoreOurs(Harness harness, String options, List<TestProblem> problems) {
        Solver solver = Catalog.solver(options).build();
        Map<String, Double> evaluations = new LinkedHashMap<>();
        for (TestProblem test : problems) {
            Result result = solver.solve(test.problem());
            if (Judge.accepts(test, result.x())) {
                evaluations.put(test.name(), (double) result.objectiveEvaluations());
            }
        }
        return new Score(
                "sqp4j " + options,
                harness.time(options, List.copyOf(evaluations.keySet()), Effort.SOLVES),
                evaluations);
    }

    private static Score scorePeer(Harness harness, List<TestProblem> problems) throws IOException {
        Map<String, Double> evaluations =
                HipparchusProbe.solved(problems.stream().map(TestProblem::name).toList());
        // Its slow solves overrun their turns, so fewer rounds warm it up for as long.
        return new Score(
                PEER, harness.time(PEER, List.copyOf(evaluations.keySet()), new Effort(1.2, 3, 3)), evaluations);
    }

    private static DoubleStream ratios(Map<String, Double> above, Map<String, Double> below) {
        return above.entrySet().stream()
                .filter(cost -> below.containsKey(cost.getKey()))
                .mapToDouble(cost -> cost.getValue() / below.getOrDefault(cost.getKey(), Double.NaN));
    }

    private static void draw(
            List<Score> scores,
            List<TestProblem> problems,
            String measure,
            Function<Score, Map<String, Double>> costs,
            Path folder)
            throws IOException {
        PerformanceProfile profile = new PerformanceProfile(measure);
        for (Score score : scores) {
            for (TestProblem test : problems) {
                double cost = costs.apply(score).getOrDefault(test.name(), Double.NaN);
                profile.add(score.solver(), test.name(), !Double.isNaN(cost), cost);
            }
        }
        Profiles.write(profile, "hipparchus", measure, folder);
    }
}
