package org.sqp4j.cli.picture;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A performance profile after Dolan and Moré: for each solver, the share of all problems that it solves within a given
 * factor of the least cost that any solver achieves. The left edge shows who wins, the right edge who is robust.
 */
public final class PerformanceProfile {
    /** Keeps a cost of zero from making every other ratio infinite. */
    private static final double LEAST_COST = 1e-9;

    private final String measure;
    private final Set<String> problems = new HashSet<>();
    private final Map<String, Double> leastCosts = new HashMap<>();
    private final Map<String, Map<String, Double>> costsBySolver = new LinkedHashMap<>();

    /** Begins a profile of a cost such as {@code evaluations} or {@code seconds}. */
    public PerformanceProfile(String measure) {
        this.measure = measure;
    }

    /**
     * Reads a tab-separated file whose header names the columns {@code solver}, {@code problem}, {@code solved} (true
     * or false, in any case) and the measure.
     */
    public static PerformanceProfile fromTsv(Path file, String measure) throws IOException {
        List<String> lines = Files.readAllLines(file);
        List<String> header = lines.isEmpty() ? List.of() : cells(lines.get(0));
        List<String> needed = List.of("solver", "problem", "solved", measure);
        if (!header.containsAll(needed)) {
            throw new IOException(file + " has the columns " + header + "; it needs " + needed);
        }
        PerformanceProfile profile = new PerformanceProfile(measure);
        for (int i = 1; i < lines.size(); i++) {
            if (lines.get(i).isBlank()) {
                continue;
            }
            try {
                List<String> cells = cells(lines.get(i));
                List<String> row =
                        needed.stream().map(header::indexOf).map(cells::get).toList();
                double cost = row.get(3).isEmpty() ? Double.NaN : Double.parseDouble(row.get(3));
                profile.add(row.get(0), row.get(1), Boolean.parseBoolean(row.get(2)), cost);
            } catch (IndexOutOfBoundsException | NumberFormatException e) {
                throw new IOException(file + ", line " + (i + 1) + ": a cell is missing or is not a number", e);
            }
        }
        return profile;
    }

    /** Adds one solver's run on one problem. A run of unknown cost counts as unsolved. */
    public PerformanceProfile add(String solver, String problem, boolean solved, double cost) {
        problems.add(problem);
        Map<String, Double> costs = costsBySolver.computeIfAbsent(solver, _solver -> new HashMap<>());
        if (solved && Double.isFinite(cost)) {
            costs.merge(problem, Math.max(cost, LEAST_COST), Math::min);
            leastCosts.merge(problem, Math.max(cost, LEAST_COST), Math::min);
        }
        return this;
    }

    /** Returns the picture as an SVG document. */
    public String svg() {
        double worst = costsBySolver.keySet().stream()
                .flatMapToDouble(solver -> Arrays.stream(ratios(solver)))
                .max()
                .orElse(1);
        Chart chart = new Chart(
                "Performance profile: " + measure + ", " + problems.size() + " problems",
                Axis.logarithmic(measure + " as a multiple of the best solver's", 2, 1, 1.05 * worst),
                Axis.linear("share of problems solved", 0, 1),
                560,
                320);
        for (String solver : costsBySolver.keySet()) {
            addStaircase(chart, solver);
        }
        return chart.svg();
    }

    /** Returns the solver's cost over the least cost on each problem that it solves, in increasing order. */
    double[] ratios(String solver) {
        return costsBySolver.getOrDefault(solver, Map.of()).entrySet().stream()
                .mapToDouble(cost -> cost.getValue() / leastCosts.getOrDefault(cost.getKey(), cost.getValue()))
                .sorted()
                .toArray();
    }

    private void addStaircase(Chart chart, String solver) {
        double[] ratios = ratios(solver);
        int wins = (int) Arrays.stream(ratios).filter(ratio -> ratio == 1).count();
        double[] x = new double[2 * (ratios.length - wins + 1)];
        double[] y = new double[x.length];
        for (int solved = wins, corner = 0; solved <= ratios.length; solved++, corner += 2) {
            x[corner] = solved == wins ? 1 : ratios[solved - 1];
            x[corner + 1] = solved < ratios.length ? ratios[solved] : Double.POSITIVE_INFINITY;
            Arrays.fill(y, corner, corner + 2, (double) solved / problems.size());
        }
        chart.line(solver + " (" + ratios.length + " solved)", x, y);
    }

    private static List<String> cells(String line) {
        return Arrays.stream(line.split("\t", -1))
                .map(cell -> cell.matches("\".*\"")
                        ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
                        : cell)
                .toList();
    }
}
