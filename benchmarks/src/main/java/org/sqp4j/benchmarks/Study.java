package org.sqp4j.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.function.DoubleSupplier;

/** One question about speed or memory. */
interface Study {
    /** Measures, and returns the answer as Markdown. */
    String report(Harness harness) throws IOException;

    /** A study whose times come from JMH. */
    interface Timed extends Study {
        /**
         * Prepares one piece of work, in the JVM that will time it. Each call of the result does the work once and
         * returns a number that depends on it.
         *
         * @param words the words of a case that was given to {@link Harness#time}
         */
        DoubleSupplier task(String contestant, List<String> words);
    }
}
