package org.sqp4j.internal.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sqp4j.internal.problem.ResidualSample;
import org.sqp4j.internal.problem.Sample;
import org.sqp4j.internal.problem.Statement;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.Vectors;

/**
 * Differences the functions that have no derivatives, at given steps, at points within the bounds. A sum of squares is
 * differenced residual by residual.
 *
 * <p>A forward difference takes one displaced point. A central one takes two, and gives the second derivative too. They
 * lie on both sides where there is room and the functions are defined, and otherwise on one side, at the same order.
 */
final class Stencil implements PointBatch.Plan {
    private enum Scheme {
        FORWARD(new double[] {1}, new double[] {1}, new double[] {0}),
        CENTRAL(new double[] {1, -1}, new double[] {0.5, -0.5}, new double[] {1, 1}),
        ONE_SIDED(new double[] {1, 2}, new double[] {2, -0.5}, new double[] {-2, 1});
        @SuppressWarnings("ImmutableEnumChecker") // Never written.
        final double[] offsets, slopeWeights, curvatureWeights;

        /** The noise in the slope, per unit of noise in the values and at a step of 1. */
        final double amplification;

        Scheme(double[] offsets, double[] slopeWeights, double[] curvatureWeights) {
            this.offsets = offsets;
            this.slopeWeights = slopeWeights;
            this.curvatureWeights = curvatureWeights;
            double centre = Arrays.stream(slopeWeights).sum();
            amplification = Math.hypot(centre, Vectors.norm(slopeWeights, slopeWeights.length));
        }
    }

    /** Variables that move together, the functions that are evaluated for them, and the side: 0 for both, or a sign. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Move(int[] variables, boolean withObjective, boolean withRows, int side) {}

    /** The rows that are differenced. */
    final Columns rows;

    /** The step that each variable last took, with its sign. */
    final double[] taken;

    /** The norm of the residuals' second derivatives in each variable. */
    final double[] residualCurvatures;

    private final Statement statement;
    private final Callbacks callbacks;
    private final PointBatch batch;
    private final Columns residuals;
    private final double[] residualCurvatureEntries;
    private final Scheme[] schemes;
    private final List<Move> rowMoves;
    private final List<Move> allMoves = new ArrayList<>();
    private final List<Move> laterMoves = new ArrayList<>();
    private final List<Move> placed = new ArrayList<>();
    private final List<Move> failed = new ArrayList<>();
    private Sample sample;
    private double[] steps;
    private int nodes;
    private boolean moveFailed;

    Stencil(Statement statement, Callbacks callbacks, PointBatch batch, Sample first) {
        this.statement = statement;
        this.callbacks = callbacks;
        this.batch = batch;
        sample = first;
        rows = new Columns(statement.jacobianPattern, statement::isDifferenced);
        boolean squares = statement.differencesObjective && callbacks.sumsResiduals();
        residuals = new Columns(
                squares ? statement.squares().pattern() : Sparsity.dense(0, statement.variableCount), i -> true);
        residualCurvatureEntries = new double[residuals.entries.length];
        taken = new double[statement.variableCount];
        residualCurvatures = new double[taken.length];
        schemes = new Scheme[taken.length];
        steps = taken;
        rowMoves = groupMoves(false, rows);
        if (squares) {
            allMoves.addAll(groupMoves(true, rows, residuals));
        } else if (statement.differencesObjective) {
            // Groups need points of their own, which pays only if there are far fewer groups than columns.
            boolean grouped = 4 * rowMoves.size() <= taken.length && !statement.sharesEvaluations;
            for (int j = 0; j < taken.length; j++) {
                allMoves.add(new Move(new int[] {j}, true, !grouped && rows.has(j), 0));
            }
            laterMoves.addAll(grouped ? rowMoves : List.of());
        } else {
            allMoves.addAll(rowMoves);
        }
    }

    private List<Move> groupMoves(boolean withObjective, Columns... jacobians) {
        List<Move> moves = new ArrayList<>();
        for (int[] group : ColumnGroups.of(statement, jacobians)) {
            moves.add(new Move(group, withObjective, Arrays.stream(group).anyMatch(rows::has), 0));
        }
        return moves;
    }

    boolean differencesResiduals() {
        return residuals.pattern.rowCount() > 0;
    }

    /** Returns true if some function that is differenced may depend on this variable. */
    boolean moves(int j) {
        boolean objective = differencesResiduals() ? residuals.has(j) : statement.differencesObjective;
        return !statement.isFixed(j) && (objective || rows.has(j));
    }

    /** Fills the sample's Jacobian, and its gradient if asked, in the variables whose step is not zero. */
    boolean apply(Sample at, double[] wantedSteps, boolean forward, boolean withObjective) {
        sample = at;
        steps = wantedSteps;
        nodes = forward ? 1 : 2;
        if (!withObjective) {
            return make(rowMoves);
        }
        return make(allMoves) && make(laterMoves) && (!differencesResiduals() || sumResiduals());
    }

    /** Makes the moves in one batch, and those that fail in further ones: singly, then above only, then below only. */
    private boolean make(List<Move> moves) {
        for (List<Move> due = moves; !due.isEmpty(); due = retries()) {
            placed.clear();
            failed.clear();
            for (int k = 0; k < due.size(); k++) {
                prepare(due.get(k));
            }
            batch.evaluate(nodes * placed.size(), this);
            for (int k = 0; k < failed.size(); k++) {
                if (failed.get(k).side < 0) {
                    return false;
                }
            }
        }
        return true;
    }

    private List<Move> retries() {
        List<Move> retries = failed.isEmpty() ? List.of() : new ArrayList<>();
        for (int k = 0; k < failed.size(); k++) {
            Move move = failed.get(k);
            int side = move.variables.length > 1 ? 0 : move.side == 0 ? 1 : -1;
            for (int j : move.variables) {
                retries.add(new Move(new int[] {j}, move.withObjective, move.withRows, side));
            }
        }
        return retries;
    }

    private void prepare(Move move) {
        boolean any = false;
        for (int j : move.variables) {
            if (steps[j] != 0) {
                if (!chooseScheme(j, move.side)) {
                    failed.add(move);
                    return;
                }
                clear(j, move);
                any = true;
            }
        }
        if (any) {
            placed.add(move);
        }
    }

    /** Chooses the scheme and the step that fit within the bounds; returns false if the side asked for has no room. */
    private boolean chooseScheme(int j, int side) {
        double x = sample.x[j];
        double step = steps[j];
        double above = statement.upper[j] - x;
        double below = x - statement.lower[j];
        boolean oneSided = side != 0 || Math.min(above, below) < step;
        schemes[j] = nodes == 1 ? Scheme.FORWARD : oneSided ? Scheme.ONE_SIDED : Scheme.CENTRAL;
        if (oneSided) {
            boolean up = side == 0 ? above >= below : side > 0;
            step = up ? Math.min(step, above / nodes) : -Math.min(step, below / nodes);
        }
        // The step that floating point really takes.
        taken[j] = (x + step) - x;
        sample.amplification[j] = schemes[j].amplification / Math.abs(taken[j]);
        return taken[j] != 0;
    }

    private void clear(int j, Move move) {
        if (move.withObjective && differencesResiduals()) {
            residuals.clear(j, sample.residuals().jacobian().values(), residualCurvatureEntries);
        } else if (move.withObjective) {
            sample.gradient[j] = 0;
            sample.curvatures().objective[j] = 0;
        }
        if (move.withRows) {
            rows.clear(j, sample.jacobian.values(), sample.curvatures().rows.values());
        }
    }

    @Override
    public void place(int k, Displaced point) {
        Move move = placed.get(k / nodes);
        System.arraycopy(sample.x, 0, point.x, 0, point.x.length);
        for (int j : move.variables) {
            if (steps[j] != 0) {
                point.x[j] = statement.clip(j, sample.x[j] + taken[j] * schemes[j].offsets[k % nodes]);
            }
        }
        point.wantsObjective = move.withObjective;
        point.wantedRows = move.withRows ? Displaced.Rows.DIFFERENCED : Displaced.Rows.NONE;
    }

    @Override
    public void take(int k, Displaced point) {
        Move move = placed.get(k / nodes);
        int node = k % nodes;
        moveFailed = !point.defined || (node > 0 && moveFailed);
        if (!moveFailed) {
            for (int j : move.variables) {
                if (steps[j] != 0) {
                    add(j, node, move, point);
                }
            }
        } else if (node == nodes - 1) {
            failed.add(move);
        }
    }

    private void add(int j, int node, Move move, Displaced point) {
        double slopeWeight = schemes[j].slopeWeights[node] / taken[j];
        double curvatureWeight = schemes[j].curvatureWeights[node] / taken[j] / taken[j];
        if (move.withObjective && differencesResiduals()) {
            ResidualSample origin = sample.residuals();
            residuals.addChanges(
                    j,
                    slopeWeight,
                    point.residuals(),
                    origin.values,
                    origin.jacobian().values());
            residuals.addChanges(j, curvatureWeight, point.residuals(), origin.values, residualCurvatureEntries);
        } else if (move.withObjective) {
            sample.gradient[j] += slopeWeight * (point.objective - sample.objective);
            sample.curvatures().objective[j] += curvatureWeight * (point.objective - sample.objective);
        }
        if (move.withRows) {
            rows.addChanges(j, slopeWeight, point.rows, sample.constraints, sample.jacobian.values());
            rows.addChanges(
                    j,
                    curvatureWeight,
                    point.rows,
                    sample.constraints,
                    sample.curvatures().rows.values());
        }
    }

    /** Derives the objective's first and second derivatives from those of the residuals. */
    private boolean sumResiduals() {
        ResidualSample known = sample.residuals();
        known.jacobianState = Sample.State.DEFINED;
        known.measureColumns();
        for (int j = 0; j < taken.length; j++) {
            double along = 0;
            double squares = 0;
            for (int position = residuals.starts[j]; position < residuals.starts[j + 1]; position++) {
                double curvature = residualCurvatureEntries[residuals.entries[position]];
                along += known.values[residuals.rows[position]] * curvature;
                squares += curvature * curvature;
            }
            residualCurvatures[j] = Math.sqrt(squares);
            sample.curvatures().objective[j] = 2 * (known.columnNorms[j] * known.columnNorms[j] + along);
        }
        return callbacks.gradientFromResiduals(sample);
    }
}
