package org.sqp4j.model.sensitivity;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.sqp4j.Problem;
import org.sqp4j.model.graph.Checkpoint;
import org.sqp4j.model.graph.Numbers;
import org.sqp4j.model.graph.Program;
import org.sqp4j.model.problem.CompiledProblem;
import org.sqp4j.model.problem.Lazy;
import org.sqp4j.model.problem.Structure;
import org.sqp4j.model.rewrite.Rewriter;

/**
 * A program compiled with its parameters as further variables, and with a further row for each bound or side that
 * depends on them. Its derivatives are all that sensitivities need. Immutable.
 */
public final class Extension {
    /** Says of a limit that it is a plain number. */
    static final int CONSTANT = -1;

    final Problem problem;

    // The row that gives each limit: first the variables' bounds, then the constraints' sides.
    final int[] lowerRows;
    final int[] upperRows;

    /** Takes note of a program as it stands, to be compiled on first use. */
    public static Lazy<Extension> of(Program program) {
        Program kept = program.parameterNodes.size() == 0 ? new Program() : program.snapshot();
        return new Lazy<>() {
            @Override
            protected Extension make() {
                return new Extension(kept);
            }
        };
    }

    private Extension(Program program) {
        Rewriter rewriter = new Rewriter(program);
        for (int k = 0; k < program.parameterNodes.size(); k++) {
            rewriter.replace(program.parameterNodes.get(k), "a parameter");
        }
        rewriter.copy();
        Program target = rewriter.target;
        int variableCount = program.variables.size();
        lowerRows = new int[variableCount + program.constraints.size()];
        Arrays.fill(lowerRows, CONSTANT);
        upperRows = lowerRows.clone();
        addRows(target, target.variables.lower, lowerRows, 0);
        addRows(target, target.variables.upper, upperRows, 0);
        addRows(target, target.constraints.lower, lowerRows, variableCount);
        addRows(target, target.constraints.upper, upperRows, variableCount);
        Structure structure = new Structure(target, Structure.Rewrites.NONE, Checkpoint.never());
        problem = new CompiledProblem(structure, target.parameterValues.toArray(), Optional.empty());
    }

    private static void addRows(Program target, Numbers limits, int[] rows, int offset) {
        for (Map.Entry<Integer, Integer> link : limits.links.entrySet()) {
            rows[offset + link.getKey()] = target.constraints.add(link.getValue(), 0, 0);
        }
    }
}
