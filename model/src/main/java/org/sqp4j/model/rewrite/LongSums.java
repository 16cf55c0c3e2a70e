package org.sqp4j.model.rewrite;

import java.util.Arrays;
import org.sqp4j.model.graph.IntList;
import org.sqp4j.model.graph.Program;

/** Gives long sums variables and equalities of their own, so that a function of one has a single second derivative. */
public final class LongSums {
    private LongSums() {}

    /** Takes the sums' nodes, which may repeat. */
    public static Rewriter lift(Program program, IntList sums) {
        int[] nodes = Arrays.stream(sums.toArray()).distinct().sorted().toArray();
        Rewriter rewriter = new Rewriter(program);
        for (int node : nodes) {
            rewriter.replace(node, "an inner sum");
        }
        rewriter.copy();
        for (int node : nodes) {
            rewriter.relate(node, 1, rewriter.body(node), 0, 0);
        }
        return rewriter;
    }
}
