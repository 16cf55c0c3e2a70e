package org.sqp4j.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.model.ampl.NlModel;

/**
 * Solves the models of a list, for {@link Ablation}. Each line of the list has settings, a tab and a file; each line of
 * the output has the status, the iterations and the evaluations.
 */
public final class AblationProbe {
    private AblationProbe() {}

    public static void main(String[] args) throws IOException {
        for (String line : Files.readAllLines(Path.of(args[0]))) {
            List<String> cells = List.of(line.split("\t", 2));
            Result result = Solver.builder()
                    .options(cells.get(0).strip().split(" ", -1))
                    .build()
                    .solve(NlModel.read(Path.of(cells.get(1))).problem());
            System.out.println(result.status() + " " + result.iterations() + " " + result.objectiveEvaluations());
        }
    }
}
