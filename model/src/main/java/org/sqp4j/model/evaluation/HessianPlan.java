package org.sqp4j.model.evaluation;

import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.model.chainrule.Pattern;
import org.sqp4j.model.chainrule.Substitution;

/** The pattern of the Hessian of an objective and its constraints, and where each network's entries go in it. */
public final class HessianPlan {
    /** One network's share. */
    public static final class Part {
        /** For each batch, its first entry among those of the elements. */
        final int[] firstCurvatures;
        /** Null if the elements' second derivatives are with respect to variables alone, and need no chain rule. */
        final @Nullable Substitution substitution;
        /** The part's first entry among all that were listed. */
        final int from;

        private Part(Network network, Pattern.Entries all) {
            from = all.size();
            firstCurvatures = new int[network.batches.length];
            Pattern.Entries own = network.gradients == null ? all : new Pattern.Entries();
            for (int k = 0, first = own.size(); k < firstCurvatures.length; k++) {
                firstCurvatures[k] = own.size() - first;
                network.batches[k].listCurvatures(own);
            }
            if (network.gradients == null) {
                substitution = null;
            } else {
                substitution = new Substitution(
                        network.localJacobian(), new Pattern(own, network.placeCount, network.firstRoot));
                substitution.list(all);
            }
        }
    }

    public final Part objective;
    public final Part constraints;
    public final Sparsity pattern;
    final int[] positions;

    public HessianPlan(Network objectiveNetwork, Network constraintNetwork) {
        Pattern.Entries entries = new Pattern.Entries();
        objective = new Part(objectiveNetwork, entries);
        constraints = new Part(constraintNetwork, entries);
        int size = objectiveNetwork.variableCount;
        Pattern merged = new Pattern(entries, size, size);
        pattern = Sparsity.compressed(size, merged.starts, merged.columns);
        positions = merged.positions;
    }
}
