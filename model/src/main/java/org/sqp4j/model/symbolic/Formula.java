package org.sqp4j.model.symbolic;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sqp4j.model.graph.IntList;
import org.sqp4j.model.tape.Tape;

/**
 * A shape with its derivatives, as three tapes that run in order over the same slots. Slot 0 holds 1; then come the
 * inputs, the data that vary between instances, and a weight for each output. Thread-safe.
 */
public final class Formula {
    /** Says of a datum that all instances have the same value for it. */
    public static final int UNIFORM = -1;

    /** A tape of derivatives. Its output k is the entry in row {@code rows[k]} and column {@code columns[k]}. */
    public static final class Entries {
        public final Tape tape;
        public final int[] rows;
        public final int[] columns;

        private Entries(Tape tape, IntList rows, IntList columns) {
            this.tape = tape;
            this.rows = rows.toArray();
            this.columns = columns.toArray();
        }
    }

    public final int inputCount;
    public final int dataCount;
    public final int outputCount;
    /** False if the outputs are known to be linear in the inputs that have slopes. */
    public final boolean isCurved;

    public final Tape values;
    /** The Jacobian: a row for each output and a column for each input. */
    public final Entries slopes;

    /** Null once the Hessian has been found. */
    private @Nullable Differentiation pending;

    private volatile @Nullable Entries curvatures;

    /**
     * Differentiates a shape once.
     *
     * @param dataSlots for each datum of the shape, its number among those that vary, or {@link #UNIFORM}
     * @param data for each datum, its value in some instance
     */
    public Formula(Shape shape, int outputCount, int[] dataSlots, double[] data) {
        inputCount = shape.inputCount();
        this.outputCount = outputCount;
        Term[] terms = new Term[dataSlots.length];
        int varying = 0;
        for (int k = 0; k < terms.length; k++) {
            int slot = dataSlots[k];
            terms[k] = slot == UNIFORM ? Term.constant(data[k]) : new Term(1, firstDatum() + slot, Term.UNIT);
            varying = Math.max(varying, slot + 1);
        }
        dataCount = varying;
        Differentiation differentiation = new Differentiation(shape, terms, firstWeight() + outputCount - 1);
        values = differentiation.values();
        slopes = differentiation.slopes();
        isCurved = differentiation.curved;
        pending = differentiation;
    }

    public int firstDatum() {
        return 1 + inputCount;
    }

    public int firstWeight() {
        return firstDatum() + dataCount;
    }

    /** Returns the lower triangle of the Hessian of the weighted sum of the outputs, which is found on first use. */
    public Entries curvatures() {
        Entries known = curvatures;
        return known != null ? known : differentiateAgain();
    }

    private synchronized Entries differentiateAgain() {
        if (pending != null) {
            curvatures = pending.curvatures(inputCount, firstWeight());
            pending = null;
        }
        return Objects.requireNonNull(curvatures);
    }

    /** The symbolic state, which second derivatives take up where the first left it. */
    private static final class Differentiation {
        private final Nodes nodes;
        private final Algebra algebra;
        private final List<Term> outputs;
        private final int[] roots;
        private final Traits traits;
        private final ReverseMode reverse;
        private final Scheduler scheduler;
        private boolean curved;

        Differentiation(Shape shape, Term[] data, int leafCount) {
            nodes = new Nodes(leafCount);
            algebra = new Algebra(nodes);
            outputs = new ShapeReader(shape, algebra, data).outputs();
            roots = new int[outputs.size()];
            for (int output = 0; output < roots.length; output++) {
                roots[output] = algebra.node(outputs.get(output));
            }
            traits = new Traits(nodes, shape);
            reverse = new ReverseMode(nodes, algebra, traits);
            scheduler = new Scheduler(nodes);
        }

        Tape values() {
            return scheduler.tape(outputs);
        }

        Entries slopes() {
            List<Term> terms = new ArrayList<>();
            IntList rows = new IntList();
            IntList columns = new IntList();
            for (int output = 0; output < roots.length; output++) {
                addRow(output, reverse.gradient(roots[output]), terms, rows, columns);
            }
            for (Term slope : terms) {
                curved |= mayHaveSlope(slope.a()) || mayHaveSlope(slope.b());
            }
            return new Entries(scheduler.tape(terms), rows, columns);
        }

        private boolean mayHaveSlope(int node) {
            return node >= traits.nodeCount() || traits.hasSlope(node);
        }

        Entries curvatures(int inputCount, int firstWeight) {
            EdgePusher pusher = new EdgePusher(nodes, algebra, traits, reverse);
            for (int output = 0; output < roots.length; output++) {
                pusher.include(roots[output], new Term(1, firstWeight + output, Term.UNIT));
            }
            pusher.sweep();
            List<Term> terms = new ArrayList<>();
            IntList rows = new IntList();
            IntList columns = new IntList();
            for (int input = 0; input < inputCount; input++) {
                addRow(input, pusher.takeRow(1 + input), terms, rows, columns);
            }
            return new Entries(scheduler.tape(terms), rows, columns);
        }

        private static void addRow(int row, List<Partial> entries, List<Term> terms, IntList rows, IntList columns) {
            for (Partial entry : entries) {
                terms.add(entry.value());
                rows.add(row);
                columns.add(entry.node() - 1);
            }
        }
    }
}
