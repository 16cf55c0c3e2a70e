package org.sqp4j.model.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.sqp4j.Sense;
import org.sqp4j.model.graph.Excerpt;
import org.sqp4j.model.graph.Graph;
import org.sqp4j.model.graph.IntList;
import org.sqp4j.model.graph.Operator;
import org.sqp4j.model.graph.Program;

/**
 * Finds a program's kinks, the nodes whose derivative jumps, and which of them are in a convex position. That is so for
 * abs and max where the objective and every row that uses them can only gain if they fall, and for min where they can
 * only gain if it rises. Such a term can be replaced by a variable t in epigraph form, t &ge; each piece (t &le; for
 * min), and the solutions stay the same.
 */
public final class Kinks {
    // A node's direction is the way in which it can move without harm to the objective or any row; BOTH if they differ.
    private static final int DOWN = 1;
    private static final int UP = 2;
    private static final int BOTH = DOWN | UP;

    /**
     * Expressions of the parameters that multiply a kink, and whose present signs the directions rest on. Each is
     * listed as its node and then its sign.
     */
    public final IntList signedFactors = new IntList();

    private final Program program;
    private final Graph graph;
    private final byte[] directions;
    private final byte[] uses;
    /** For each node, a function that uses it: a row, or -1 for the objective. */
    private final int[] owners;

    private final IntList nodes = new IntList();

    /** Returns true if the objective or a row has a kink. */
    public static boolean occurIn(Program program) {
        boolean any = program.graph.hasKink(program.objective);
        for (int row = 0; row < program.constraints.size(); row++) {
            any |= program.graph.hasKink(program.constraints.nodes.get(row));
        }
        return any;
    }

    public Kinks(Program program) {
        this.program = program;
        graph = program.graph;
        directions = new byte[graph.size()];
        uses = new byte[graph.size()];
        owners = new int[graph.size()];
        prefer(program.objective, program.sense == Sense.MINIMIZE ? DOWN : UP, -1);
        for (int row = 0; row < program.constraints.size(); row++) {
            boolean capped = program.constraints.upper.binds(row);
            boolean floored = program.constraints.lower.binds(row);
            prefer(program.constraints.nodes.get(row), capped == floored ? BOTH : capped ? DOWN : UP, row);
        }
        for (int node = graph.size() - 1; node >= 0; node--) {
            if (directions[node] != 0 && graph.hasKink(node)) {
                passOn(node);
            }
        }
    }

    /** Returns a locator for the kinks as they stand in the program. */
    public KinkLocator locator() {
        List<String> names = new ArrayList<>();
        IntList first = new IntList();
        IntList second = new IntList();
        for (int k = 0; k < nodes.size(); k++) {
            int node = nodes.get(k);
            names.add(name(node));
            first.add(graph.operandCount(node) == 2 ? graph.operand(node, 0) : node);
            second.add(graph.operandCount(node) == 2 ? graph.operand(node, 1) : KinkLocator.ZERO);
        }
        return new KinkLocator(graph, names, first, second);
    }

    /** Returns the program with variables in place of the kinks that are in a convex position, if any is. */
    public Optional<Rewriter> smooth() {
        IntList replaced = new IntList();
        List<IntList> pieces = new ArrayList<>();
        boolean[] absorbed = new boolean[graph.size()];
        for (int k = 0; k < nodes.size(); k++) {
            int node = nodes.get(k);
            if (!absorbed[node] && isConvex(node)) {
                replaced.add(node);
                pieces.add(pieces(node, absorbed));
            }
        }
        if (replaced.size() == 0) {
            return Optional.empty();
        }
        Rewriter rewriter = new Rewriter(program);
        int[] variables = new int[replaced.size()];
        for (int k = variables.length - 1; k >= 0; k--) {
            variables[k] = rewriter.replace(replaced.get(k), name(replaced.get(k)));
        }
        rewriter.copy();
        for (int k = variables.length - 1; k >= 0; k--) {
            addEpigraph(rewriter, replaced.get(k), variables[k], pieces.get(k));
        }
        return Optional.of(rewriter);
    }

    private void prefer(int node, int direction, int owner) {
        owners[node] = directions[node] == 0 ? owner : owners[node];
        directions[node] |= (byte) direction;
        uses[node] = (byte) Math.min(2, uses[node] + 1);
    }

    private void passOn(int node) {
        if (graph.operator(node).hasKink()) {
            nodes.add(node);
        }
        for (int k = 0; k < graph.operandCount(node); k++) {
            if (graph.hasKink(graph.operand(node, k))) {
                int monotonicity = monotonicity(node, k);
                int own = directions[node];
                prefer(
                        graph.operand(node, k),
                        monotonicity == 0 || own == BOTH ? BOTH : monotonicity > 0 ? own : BOTH - own,
                        owners[node]);
            }
        }
    }

    /** Returns 1 if the node rises with its operand everywhere, -1 if it falls, and otherwise 0. */
    private int monotonicity(int node, int k) {
        if (graph.isSum(node)) {
            return (int) Math.signum(graph.coefficient(node, k));
        }
        return switch (graph.operator(node)) {
            case MIN, MAX, EXP -> 1;
            case MULTIPLY -> signOfFactor(graph.operand(node, 1 - k));
            case DIVIDE -> k == 0 ? signOfFactor(graph.operand(node, 1)) : 0;
            default -> 0;
        };
    }

    private int signOfFactor(int factor) {
        if (graph.degree(factor) > 0) {
            return 0;
        }
        double value = new Excerpt(graph, factor).values(variable -> 0, program.parameterValues::get)[0];
        int sign = value < 0 ? -1 : 1;
        signedFactors.add(factor);
        signedFactors.add(sign);
        return sign;
    }

    private boolean isConvex(int node) {
        Operator operator = graph.operator(node);
        return operator != Operator.NORM && directions[node] == (operator == Operator.MIN ? UP : DOWN);
    }

    /**
     * Lists the pieces of a kink, each as a node and a sign. It takes in those of kinks that only it uses, since a
     * variable for one of them would be left undetermined whenever that is not the largest.
     */
    private IntList pieces(int kink, boolean[] absorbed) {
        IntList pieces = new IntList();
        IntList open = new IntList();
        open.add(kink);
        while (open.size() > 0) {
            int node = open.pop();
            for (int k = 0; k < 2; k++) {
                boolean isAbs = graph.operator(node) == Operator.ABS;
                int operand = graph.operand(node, isAbs ? 0 : k);
                if (!isAbs && uses[operand] == 1 && isAlike(operand, kink)) {
                    absorbed[operand] = true;
                    open.add(operand);
                } else {
                    pieces.add(operand);
                    pieces.add(isAbs && k == 1 ? -1 : 1);
                }
            }
        }
        return pieces;
    }

    private boolean isAlike(int node, int kink) {
        Operator operator = graph.operator(node);
        return operator == graph.operator(kink) || (operator == Operator.ABS && graph.operator(kink) == Operator.MAX);
    }

    /**
     * States t &ge; piece (t &le; for min) for a kink's variable t: by a bound if the piece is constant, and otherwise
     * by a row.
     */
    private void addEpigraph(Rewriter rewriter, int kink, int variable, IntList pieces) {
        boolean above = graph.operator(kink) != Operator.MIN;
        double lower = above ? 0 : Double.NEGATIVE_INFINITY;
        double upper = above ? Double.POSITIVE_INFINITY : 0;
        for (int k = 0; k < pieces.size(); k += 2) {
            int piece = pieces.get(k);
            if (!graph.isConstant(piece)) {
                rewriter.relate(kink, pieces.get(k + 1), rewriter.image(piece), lower, upper);
            } else if (above) {
                double bound = rewriter.target.variables.lower.get(variable);
                rewriter.target.variables.lower.set(variable, Math.max(bound, graph.value(piece)));
            } else {
                double bound = rewriter.target.variables.upper.get(variable);
                rewriter.target.variables.upper.set(variable, Math.min(bound, graph.value(piece)));
            }
        }
    }

    private String name(int node) {
        int row = owners[node];
        String owner = row < 0 ? "the objective" : program.constraints.names.get(row);
        return graph.operator(node).name().toLowerCase(Locale.ROOT) + " in " + owner;
    }
}
