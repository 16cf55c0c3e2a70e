package org.sqp4j.model.evaluation;

import org.sqp4j.model.chainrule.Pattern;
import org.sqp4j.model.tape.Zeros;

/**
 * Elements of one kind and one level. An element reads a few of a network's values and adds to some of its sums.
 * Immutable.
 */
public interface Batch {
    /** Returns the number of first derivatives that it lists. */
    int slopeCount();

    /** Lists the first derivatives, as a sum's place and an input's, in the order in which a kernel adds them. */
    void listSlopes(Pattern.Entries entries);

    /** Lists the second derivatives likewise, as the places of two inputs. */
    void listCurvatures(Pattern.Entries entries);

    /**
     * Bounds the length of each input's row of the Hessian, by adding the widths (numbers of variables beneath) of the
     * inputs that it may share a second derivative with.
     */
    void addRowLengths(int[] widths, long[] rowLengths);

    Kernel newKernel();

    /**
     * Evaluates a batch for one solve. Derivatives are asked for at the point of the latest values. The k-th that the
     * batch listed is added to {@code result[positions[from + k]]}. Under {@link Zeros#NONE} the number returned is
     * finite only if they all are.
     */
    interface Kernel {
        void addValues(double[] values);

        double addSlopes(double[] values, int[] positions, int from, double[] result, Zeros zeros);

        /** Weighs each output by the entry of {@code weights} at the place of its sum. */
        double addCurvatures(
                double[] values, double[] weights, int[] positions, int from, double[] result, Zeros zeros);
    }
}
