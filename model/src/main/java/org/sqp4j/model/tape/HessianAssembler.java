package org.sqp4j.model.tape;

import java.util.Arrays;

/** Adds up the elements of a {@link HessianPlan}, skipping those of weight zero. It belongs to one solve. */
final class HessianAssembler {
    /** Outer products are added this many at a time, to save passes over the result. */
    private static final int BATCH = 4;

    private final Tape tape;
    private final HessianPlan plan;
    private final int functionCount;
    private final double[] shortcutWeights;
    /** The gradients of one batch, interleaved, and then their weights. */
    private final double[] batch;

    HessianAssembler(Tape tape, HessianPlan plan, int functionCount) {
        this.tape = tape;
        this.plan = plan;
        this.functionCount = functionCount;
        shortcutWeights = new double[plan.shortcutCount];
        batch = new double[BATCH * (plan.largestBlock + 1)];
    }

    /** Adds the Hessian to {@code values}. Returns false if, not being careful, it met a number that is not finite. */
    boolean assemble(double[] slots, double objectiveWeight, double[] weights, double[] values, boolean careful) {
        Arrays.fill(shortcutWeights, 0);
        double total = 0;
        for (int element = plan.elementCount() - 1; element >= 0; element--) {
            double weight = weight(plan.weightIndex(element), objectiveWeight, weights);
            if (weight == 0) {
                continue;
            }
            int links = plan.firstLink(element);
            int linksEnd = plan.firstLink(element + 1);
            int entries = plan.firstEntry(element);
            int entriesEnd = plan.firstEntry(element + 1);
            if (careful) {
                tape.scatterCarefully(links, linksEnd, weight, slots, shortcutWeights, Zeros.ALL);
                tape.scatterCarefully(entries, entriesEnd, weight, slots, values, Zeros.ALL);
            } else {
                total += tape.scatter(links, linksEnd, weight, slots, shortcutWeights);
                total += tape.scatter(entries, entriesEnd, weight, slots, values);
            }
            for (int block = plan.firstBlock(element); block < plan.firstBlock(element + 1); block++) {
                if (careful) {
                    addCarefully(plan.blocks[block], weight, slots, values);
                } else {
                    total += add(plan.blocks[block], weight, slots, values);
                }
            }
        }
        return Double.isFinite(total);
    }

    private double weight(int index, double objectiveWeight, double[] weights) {
        if (index == 0) {
            return objectiveWeight;
        }
        return index < functionCount ? weights[index - 1] : shortcutWeights[index - functionCount];
    }

    /** Returns a number that is finite if the block's inputs are. */
    private double add(HessianPlan.Block block, double weight, double[] slots, double[] values) {
        int size = block.size;
        double total = 0;
        for (int next = block.from; next < block.to; ) {
            int count = block.to - next >= BATCH * (size + 1) ? BATCH : 1;
            for (int k = 0; k < count; k++) {
                double productWeight = weight * tape.product(next++, slots);
                batch[BATCH * size + k] = productWeight;
                total += productWeight;
                for (int i = 0; i < size; i++) {
                    double entry = tape.product(next++, slots);
                    batch[BATCH * i + k] = entry;
                    total += entry;
                }
            }
            if (count == BATCH) {
                addFour(size, block.positions, values);
            } else {
                addOne(size, block.positions, values);
            }
        }
        return total;
    }

    private void addOne(int size, int[] positions, double[] values) {
        double[] batch = this.batch;
        for (int i = 0, row = 0; i < size; row += ++i) {
            double weighted = batch[BATCH * size] * batch[BATCH * i];
            for (int j = 0; j <= i; j++) {
                values[positions[row + j]] += weighted * batch[BATCH * j];
            }
        }
    }

    private void addFour(int size, int[] positions, double[] values) {
        double[] batch = this.batch;
        for (int i = 0, row = 0; i < size; row += ++i) {
            double w0 = batch[BATCH * size] * batch[BATCH * i];
            double w1 = batch[BATCH * size + 1] * batch[BATCH * i + 1];
            double w2 = batch[BATCH * size + 2] * batch[BATCH * i + 2];
            double w3 = batch[BATCH * size + 3] * batch[BATCH * i + 3];
            for (int j = 0; j <= i; j++) {
                values[positions[row + j]] += (w0 * batch[BATCH * j] + w1 * batch[BATCH * j + 1])
                        + (w2 * batch[BATCH * j + 2] + w3 * batch[BATCH * j + 3]);
            }
        }
    }

    private void addCarefully(HessianPlan.Block block, double weight, double[] slots, double[] values) {
        for (int first = block.from; first < block.to; first += block.size + 1) {
            double productWeight = Zeros.ALL.times(weight, tape.productCarefully(first, slots, Zeros.ALL));
            for (int i = 0, entry = 0; i < block.size; i++) {
                batch[i] = tape.productCarefully(first + 1 + i, slots, Zeros.ALL);
                double weighted = Zeros.ALL.times(productWeight, batch[i]);
                for (int j = 0; j <= i; j++) {
                    values[block.positions[entry++]] += Zeros.ALL.times(weighted, batch[j]);
                }
            }
        }
    }
}
