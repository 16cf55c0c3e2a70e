package org.sqp4j.benchmarks;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.convex.ConvexSolver;

/** ojAlgo's ConvexSolver. It cannot take new data, so a warm solve builds it again and passes the previous result. */
final class OjalgoQp implements QpContestant {
    private final ConvexSolver.Builder[] variants = new ConvexSolver.Builder[RandomQp.VARIANTS];
    private final Optimisation.Options options = new Optimisation.Options();
    private Optimisation.@Nullable Result previous;

    OjalgoQp(RandomQp program) {
        // Its direct method is the faster one on these dense programs.
        options.sparse = false;
        Arrays.setAll(variants, variant -> state(program, variant));
    }

    private static ConvexSolver.Builder state(RandomQp program, int variant) {
        // ojAlgo minimizes x'Qx/2 - c'x.
        ConvexSolver.Builder builder = ConvexSolver.newBuilder()
                .objective(
                        matrix(program.hessian),
                        R064Store.FACTORY.column(program.gradients[variant]).negate());
        int split = program.equalityCount;
        int end = program.rows.length;
        double[] sides = program.sides[variant];
        builder.equalities(
                matrix(Arrays.copyOf(program.rows, split)), R064Store.FACTORY.column(Arrays.copyOf(sides, split)));
        if (split < end) {
            builder.inequalities(
                    matrix(Arrays.copyOfRange(program.rows, split, end)),
                    R064Store.FACTORY.column(Arrays.copyOfRange(sides, split, end)));
        }
        return builder;
    }

    private static R064Store matrix(double[][] rows) {
        return R064Store.FACTORY.copy(RawStore.wrap(rows));
    }

    @Override
    public double[] solve(int variant, boolean warm) {
        Optimisation.Result result = variants[variant].build(options).solve(warm ? previous : null);
        if (!result.getState().isOptimal()) {
            throw new IllegalStateException("ojAlgo ended " + result.getState());
        }
        // A start still marked optimal would be taken as feasible for the new data, and give a wrong answer.
        previous = result.withState(Optimisation.State.APPROXIMATE);
        return result.toRawCopy1D();
    }
}
