package org.sqp4j.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.sqp4j.benchmarks.Harness.Effort;
import org.sqp4j.linalg.Vectors;

/** Each QP solver beside ojAlgo's ConvexSolver, cold and warm. */
final class QpStudy implements Study.Timed {
    private static final List<String> SOLVERS = List.of("active-set", "goldfarb-idnani", "interior-point", "equality");

    /** A cold solve, and warm ones after a change of the gradient alone or of the sides too. */
    private static final List<String> STARTS = List.of("cold", "gradient", "sides");

    private static final double AGREEMENT = 1e-5;

    @Override
    public DoubleSupplier task(String contestant, List<String> words) {
        String start = words.get(2);
        QpContestant solver = QpContestant.of(contestant, program(words.get(0), Integer.parseInt(words.get(1)), start));
        boolean warm = !start.equals("cold");
        if (warm) {
            solver.solve(0, false);
        }
        int[] variant = {0};
        return () -> {
            variant[0] = (variant[0] + 1) % RandomQp.VARIANTS;
            return solver.solve(variant[0], warm)[0];
        };
    }

    @Override
    public String report(Harness harness) {
        List<Integer> sizes = harness.quick() ? List.of(10, 100) : List.of(10, 100, 500);
        Map<String, Double> differences = compareAnswers(sizes);
        Map<String, Double> peer = timeOjalgo(harness, sizes);
        Table table = new Table(
                "QP solvers beside ojAlgo 57.1.0",
                "Random dense convex programs with n/2 rows, a fifth of them equalities (all of them for `equality`). Cold includes making the workspace."
                        + " Warm follows a change of about 1% in the gradient, or in the sides too. In brackets: ojAlgo's time on the same work over ours."
                        + " The last column is the largest difference from ojAlgo's points.",
                "solver",
                "n",
                "cold",
                "warm, new gradient",
                "warm, new sides too",
                "difference");
        for (String solver : SOLVERS) {
            Map<String, Double> ours = harness.time(solver, cases(sizes, family(solver)), Effort.KERNELS);
            for (int size : sizes) {
                List<Object> cells = new ArrayList<>(List.of("`" + solver + "`", size));
                for (String work : cases(List.of(size), family(solver))) {
                    double time = Statistics.meanTime(ours, work);
                    cells.add(Table.time(time) + " (" + Table.number(Statistics.meanTime(peer, work) / time) + ")");
                }
                double difference = differences.getOrDefault(solver + " " + size, Double.NaN);
                cells.add(String.format(Locale.ROOT, "%.0e", difference)
                        + (difference <= AGREEMENT ? "" : ", THEY DISAGREE"));
                table.row(cells.toArray());
            }
        }
        return table.toString();
    }

    /** At n = 500 one solve with inequalities takes seconds, which is warm-up enough. */
    private static Map<String, Double> timeOjalgo(Harness harness, List<Integer> sizes) {
        List<String> slow = cases(sizes.stream().filter(size -> size >= 500).toList(), "mixed");
        List<String> fast = new ArrayList<>(cases(sizes, "mixed", "equalities"));
        fast.removeAll(slow);
        Map<String, Double> times = new LinkedHashMap<>(harness.time(QpContestant.OJALGO, fast, new Effort(1.2, 4, 3)));
        if (!slow.isEmpty()) {
            times.putAll(harness.time(QpContestant.OJALGO, slow, new Effort(1, 0, 1)));
        }
        return times;
    }

    /** Returns, for each solver and size, how far its cold and warm answers lie from ojAlgo's. */
    static Map<String, Double> compareAnswers(List<Integer> sizes) {
        Map<String, Double> differences = new LinkedHashMap<>();
        for (int size : sizes) {
            Map<String, double[]> references = new LinkedHashMap<>();
            for (String solver : SOLVERS) {
                double[] theirs = references.computeIfAbsent(
                        family(solver), family -> answers(QpContestant.OJALGO, family, size));
                double[] gap = answers(solver, family(solver), size);
                Vectors.addScaled(-1, theirs, gap, gap.length);
                differences.put(
                        solver + " " + size,
                        Arrays.stream(gap).map(Math::abs).max().orElseThrow());
            }
        }
        return differences;
    }

    /** Returns, end to end, the points of a cold and a warm solve for each kind of change. */
    private static double[] answers(String contestant, String family, int size) {
        return Stream.of("gradient", "sides")
                .map(change -> QpContestant.of(contestant, program(family, size, change)))
                .flatMap(solver -> Stream.of(solver.solve(0, false).clone(), solver.solve(1, true)))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private static String family(String solver) {
        return solver.equals("equality") ? "equalities" : "mixed";
    }

    private static RandomQp program(String family, int size, String start) {
        return new RandomQp(size, family.equals("equalities"), !start.equals("gradient"));
    }

    private static List<String> cases(List<Integer> sizes, String... families) {
        return Stream.of(families)
                .flatMap(family -> sizes.stream().map(size -> family + " " + size))
                .flatMap(program -> STARTS.stream().map(start -> program + " " + start))
                .toList();
    }
}
