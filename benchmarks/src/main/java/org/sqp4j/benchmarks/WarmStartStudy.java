package org.sqp4j.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sqp4j.Problem;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.Start;
import org.sqp4j.benchmarks.Harness.Effort;
import org.sqp4j.testproblems.TestProblem;
import org.sqp4j.testproblems.TestProblems;

/** A warm-started solve of a slightly changed problem against the cold solve of that same problem. */
final class WarmStartStudy implements Study.Timed {
    private static final int TICKS = 30;
    private static final List<Integer> HORIZONS = List.of(10, 30);

    /** A problem, and the earlier one whose result is its warm start. */
    private record Change(Problem before, Problem after) {}

    private final Map<String, List<Problem>> loops = new LinkedHashMap<>();

    /** A name is {@code hs071}, or a horizon and a tick such as {@code 10/4}. */
    private Change change(String name) {
        int slash = name.indexOf('/');
        if (slash < 0) {
            Problem problem = Catalog.problem(name).problem();
            return new Change(problem, new MovedProblem(problem));
        }
        List<Problem> ticks = loops.computeIfAbsent(
                name.substring(0, slash), horizon -> Unicycle.ticks(Integer.parseInt(horizon), TICKS));
        int tick = Integer.parseInt(name.substring(slash + 1));
        return new Change(ticks.get(tick - 1), ticks.get(tick));
    }

    @Override
    public DoubleSupplier task(String options, List<String> words) {
        Solver solver = Catalog.solver(options).build();
        Change change = change(words.get(0));
        if (words.get(1).equals("cold")) {
            return () -> solver.solve(change.after()).objective();
        }
        Result earlier = solver.solve(change.before());
        return () -> solver.solve(change.after(), Start.from(earlier)).objective();
    }

    /** One change, solved both ways. */
    private record Pair(String name, Result cold, Result warm) {
        boolean agrees() {
            return warm.isOptimal()
                    && Math.abs(warm.objective() - cold.objective()) <= 1e-4 * Math.max(1, Math.abs(cold.objective()));
        }
    }

    @Override
    public String report(Harness harness) {
        Table table = new Table(
                "Warm starts",
                "Hock-Schittkowski problems with their rows' sides moved by 0.1%, and every third tick of a model-predictive controller."
                        + " Changes that leave the solution where it was, or that the cold solve fails on, are left out. Times are geometric means over those"
                        + " where both solves reach the same optimum.",
                "problems",
                "options",
                "same optimum",
                "cold",
                "warm / cold",
                "warm / cold, iterations");
        for (String options : Catalog.HESSIANS) {
            Solver solver = Catalog.solver(options).build();
            Map<String, List<Pair>> sets = new LinkedHashMap<>();
            sets.put(
                    "Hock-Schittkowski",
                    solve(solver, TestProblems.hockSchittkowski().stream().map(TestProblem::name)));
            for (int horizon : HORIZONS) {
                sets.put(
                        "control, " + 3 * horizon + " variables",
                        solve(
                                solver,
                                IntStream.iterate(1, tick -> tick < TICKS, tick -> tick + 3)
                                        .mapToObj(tick -> horizon + "/" + tick)));
            }
            List<String> cases = sets.values().stream()
                    .flatMap(List::stream)
                    .filter(Pair::agrees)
                    .flatMap(pair -> Stream.of(pair.name() + " cold", pair.name() + " warm"))
                    .toList();
            Map<String, Double> times = harness.time(options, cases, Effort.SOLVES);
            sets.forEach((label, pairs) -> addRow(table, label, options, pairs, times));
        }
        return table.toString();
    }

    private List<Pair> solve(Solver solver, Stream<String> names) {
        return names.map(name -> {
                    Change change = change(name);
                    Start start = Start.from(solver.solve(change.before()));
                    return new Pair(name, solver.solve(change.after()), solver.solve(change.after(), start));
                })
                .filter(pair -> pair.cold().isOptimal() && pair.warm().iterations() > 0)
                .toList();
    }

    private static void addRow(Table table, String label, String options, List<Pair> pairs, Map<String, Double> times) {
        List<Pair> timed = pairs.stream().filter(Pair::agrees).toList();
        double cold = Statistics.geometricMean(
                timed.stream().mapToDouble(pair -> Statistics.meanTime(times, pair.name() + " cold")));
        double warm = Statistics.geometricMean(
                timed.stream().mapToDouble(pair -> Statistics.meanTime(times, pair.name() + " warm")));
        double iterations = Statistics.geometricMean(timed.stream()
                .mapToDouble(pair -> (double) pair.warm().iterations()
                        / Math.max(1, pair.cold().iterations())));
        table.row(label, options, timed.size() + " of " + pairs.size(), Table.time(cold), warm / cold, iterations);
    }
}
