package org.sqp4j.model.tape;

/** What runs a tape on one instance's slots: the tape's own interpreter, or bytecode that gives the same bits. */
public interface Code {
    void run(double[] slots);

    /**
     * Adds output k to {@code result[positions[from + k]]}, for each k. Returns the outputs' sum, which shows whether all
     * are finite.
     */
    double scatter(double[] slots, int[] positions, int from, double[] result);
}
