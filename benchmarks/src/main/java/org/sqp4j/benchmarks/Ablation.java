package org.sqp4j.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Switches each {@link Heuristic} off in turn, and counts the families of models that it helps and harms. */
final class Ablation {
    /** A model that takes longer with all heuristics on is left out. */
    private static final int SECONDS = 2;
    /** Without a heuristic, a model gets this many times its iterations, and this many more. */
    private static final int FACTOR = 4;

    private static final int EXTRA = 100;

    private record Run(Path model, String status, int iterations, int evaluations) {
        boolean solved() {
            return status.equals("OPTIMAL");
        }

        /** Returns true if only this run solves the model, or the other needs a quarter and three evaluations more. */
        boolean beats(Run other) {
            return solved() && (!other.solved() || other.evaluations >= 1.25 * evaluations + 3);
        }

        String family() {
            return String.valueOf(model.getFileName()).replaceFirst("\\d.*|\\.nl$", "");
        }
    }

    private final Path checkout;
    private final Path work;
    private final List<Path> models = new ArrayList<>();
    private final Map<String, List<Run>> baselines = new HashMap<>();

    Ablation(Path checkout, List<Path> folders) throws IOException {
        this.checkout = checkout;
        work = Files.createDirectories(checkout.resolve("benchmarks/target/ablation"));
        for (Path folder : folders) {
            try (Stream<Path> files = Files.list(folder)) {
                files.filter(file -> file.toString().endsWith(".nl")).sorted().forEach(models::add);
            }
        }
        if (models.isEmpty()) {
            throw new IllegalArgumentException("there is no .nl file in " + folders);
        }
    }

    String report() {
        Table table = new Table(
                "Heuristics",
                "Each row compares the solver with the same solver less one heuristic.",
                "heuristic",
                "tried with",
                "models",
                "solved, with / without",
                "evaluations without / with",
                "families helped",
                "harmed");
        Heuristic.ALL.forEach(heuristic -> baselines.computeIfAbsent(heuristic.option(), this::baseline));
        Heuristic.ALL.parallelStream().map(this::compare).forEachOrdered(table::row);
        return table.toString();
    }

    private List<Run> baseline(String option) {
        List<String> lines = models.stream()
                .map(model -> "time_limit=" + SECONDS + " " + option + "\t" + model)
                .toList();
        return solve(work.resolve("all"), models, lines).stream()
                .filter(run -> !run.status.equals("TIME_LIMIT"))
                .toList();
    }

    private Object[] compare(Heuristic heuristic) {
        System.err.println("without " + heuristic.name());
        List<Run> with = baselines.getOrDefault(heuristic.option(), List.of());
        Path folder = work.resolve(heuristic.name().replaceAll("\\W+", "-"));
        try {
            heuristic.compileWithout(checkout, folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<Run> without = solve(
                folder,
                with.stream().map(Run::model).toList(),
                with.stream()
                        .map(run -> "time_limit=" + FACTOR * SECONDS + " max_iterations="
                                + (FACTOR * run.iterations + EXTRA) + " " + heuristic.option() + "\t" + run.model)
                        .toList());
        Set<String> helped = new TreeSet<>();
        Set<String> harmed = new TreeSet<>();
        double logarithms = 0;
        int both = 0;
        for (int k = 0; k < with.size(); k++) {
            Run on = with.get(k);
            Run off = without.get(k);
            if (on.beats(off) || off.beats(on)) {
                (on.beats(off) ? helped : harmed).add(on.family());
            }
            if (on.solved() && off.solved()) {
                logarithms += Math.log(off.evaluations / (double) on.evaluations);
                both++;
            }
        }
        return new Object[] {
            heuristic.name(),
            heuristic.option().isEmpty() ? "defaults" : "`" + heuristic.option() + "`",
            with.size(),
            with.stream().filter(Run::solved).count() + " / "
                    + without.stream().filter(Run::solved).count(),
            Math.exp(logarithms / both),
            helped.size(),
            harmed.size()
        };
    }

    private static List<Run> solve(Path folder, List<Path> files, List<String> lines) {
        try {
            Path list = Files.write(Files.createDirectories(folder).resolve("models.tsv"), lines);
            List<List<String>> output = ChildJvm.run(AblationProbe.class, List.of(list.toString()), List.of(folder));
            if (output.size() < files.size()) {
                throw new IllegalStateException("the run ended at " + files.get(output.size()));
            }
            List<Run> runs = new ArrayList<>();
            for (List<String> words : output) {
                runs.add(new Run(
                        files.get(runs.size()),
                        words.get(0),
                        Integer.parseInt(words.get(1)),
                        Integer.parseInt(words.get(2))));
            }
            return runs;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
