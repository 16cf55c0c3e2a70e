package org.sqp4j.model.tape;

import java.util.List;
import org.sqp4j.linalg.Sparsity;

/**
 * The Hessian as a weighted sum of elements: one for each nonlinear function, and one for each shortcut, which is a
 * subexpression that several functions share. An element has single entries, blocks of outer products, and links that
 * pass its weight on to shortcuts. A shortcut comes before the elements that link to it.
 */
public final class HessianPlan {
    /**
     * Outer products of gradients over the same variables. On the tape each is a weight followed by {@code size}
     * entries.
     */
    public static final class Block {
        final int size;
        /** Where each entry of the block's lower triangle lies in the pattern. */
        final int[] positions;

        final int from;
        final int to;

        public Block(int size, int[] positions, int from, int to) {
            this.size = size;
            this.positions = positions;
            this.from = from;
            this.to = to;
        }
    }

    private static final int FIELDS = 4;

    final Sparsity pattern;
    final Block[] blocks;
    final int shortcutCount;
    final int largestBlock;
    /** For each element and for their end: the weight's index, and the first link, entry and block. */
    private final int[] elements;

    public HessianPlan(Sparsity pattern, int[] elements, List<Block> blocks, int shortcutCount) {
        this.pattern = pattern;
        this.elements = elements;
        this.blocks = blocks.toArray(new Block[0]);
        this.shortcutCount = shortcutCount;
        int largest = 0;
        for (Block block : blocks) {
            largest = Math.max(largest, block.size);
        }
        largestBlock = largest;
    }

    int elementCount() {
        return elements.length / FIELDS - 1;
    }

    /** Counts the objective, then the constraints, then the shortcuts. */
    int weightIndex(int element) {
        return elements[FIELDS * element];
    }

    int firstLink(int element) {
        return elements[FIELDS * element + 1];
    }

    int firstEntry(int element) {
        return elements[FIELDS * element + 2];
    }

    int firstBlock(int element) {
        return elements[FIELDS * element + 3];
    }
}
