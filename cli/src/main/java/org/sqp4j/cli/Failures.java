package org.sqp4j.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** Puts exceptions into words for a user. */
final class Failures {
    private Failures() {}

    static String describe(Throwable error) {
        if (error instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
            return describe(wrapper.getCause());
        }
        if (error instanceof OutOfMemoryError) {
            return "out of memory, with a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MiB; raise it with -Xmx in SQP4J_JAVA_OPTS";
        }
        // These three name the file but not the fault.
        if (error instanceof NoSuchFileException) {
            return error.getMessage() + ": no such file or folder";
        }
        if (error instanceof AccessDeniedException) {
            return error.getMessage() + ": permission denied";
        }
        if (error instanceof FileAlreadyExistsException) {
            return error.getMessage() + ": a file is in the way";
        }
        String message = error.getMessage();
        boolean meantForUsers = error instanceof IllegalArgumentException
                || error instanceof IOException
                || error instanceof Reading.Abandoned;
        if (meantForUsers && message != null) {
            return message;
        }
        StackTraceElement[] trace = error.getStackTrace();
        return error + (trace.length == 0 ? "" : " at " + trace[0]);
    }
}
