package org.sqp4j.spi;

import org.sqp4j.Option;
import org.sqp4j.RefusedException;

/** What any component may use during one solve. */
public interface Resources {
    /** Returns the value of an option that the component declares. Read it once, not in a loop. */
    <T> T option(Option<T> option);

    /**
     * Returns the chosen dense backend.
     *
     * @throws RefusedException if none is installed
     */
    DenseBackend denseBackend();

    /**
     * Returns the chosen sparse backend.
     *
     * @throws RefusedException if none is installed
     */
    SparseBackend sparseBackend();

    /**
     * Ends the solve if time is up or a stop was asked for, by an unchecked exception that must not be caught. Call it
     * in every loop that can run long without evaluating the problem.
     */
    void checkpoint();
}
