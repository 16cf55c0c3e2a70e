package org.sqp4j.model.problem;

import java.util.Optional;
import org.sqp4j.Problem;
import org.sqp4j.Reformulation;
import org.sqp4j.model.graph.Checkpoint;
import org.sqp4j.model.graph.Excerpt;
import org.sqp4j.model.graph.Graph;
import org.sqp4j.model.graph.IntList;
import org.sqp4j.model.rewrite.Rewriter;

/** A program rewritten with hidden variables, and compiled. That one may have been rewritten in its turn. */
final class Restated {
    private final Structure structure;
    private final Excerpt definitions;
    private final Excerpt factors;
    private final int[] signs;

    /**
     * Compiles what the rewriter has written.
     *
     * @param signedFactors nodes of the source graph, each followed by the sign that it must have for the rewriting to hold
     */
    Restated(
            Rewriter rewriter,
            Structure.Rewrites rewrites,
            Graph source,
            IntList signedFactors,
            Checkpoint checkpoint) {
        structure = new Structure(rewriter.target, rewrites, checkpoint);
        definitions = rewriter.definitions();
        signs = new int[signedFactors.size() / 2];
        int[] nodes = new int[signs.length];
        for (int k = 0; k < signs.length; k++) {
            nodes[k] = signedFactors.get(2 * k);
            signs[k] = signedFactors.get(2 * k + 1);
        }
        factors = new Excerpt(source, nodes);
    }

    /** Returns the reformulation, unless these values of the parameters take a kink out of its convex position. */
    Optional<Reformulation> at(double[] parameters) {
        double[] values = factors.values(variable -> 0, k -> parameters[k]);
        for (int k = 0; k < signs.length; k++) {
            if (!(signs[k] * values[k] >= 0)) {
                return Optional.empty();
            }
        }
        Problem own = new CompiledProblem(structure, parameters, Optional.empty());
        Optional<Reformulation> further = own.reformulation();
        return Optional.of(new Reformulation() {
            @Override
            public Problem problem() {
                return further.isPresent() ? further.get().problem() : own;
            }

            @Override
            public void complete(double[] x) {
                double[] hidden = definitions.values(j -> x[j], k -> parameters[k]);
                System.arraycopy(hidden, 0, x, own.variableCount() - hidden.length, hidden.length);
                further.ifPresent(reformulation -> reformulation.complete(x));
            }
        });
    }
}
