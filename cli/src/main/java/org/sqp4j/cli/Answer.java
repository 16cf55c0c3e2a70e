package org.sqp4j.cli;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sqp4j.RefusedException;
import org.sqp4j.Result;
import org.sqp4j.Solver;

/**
 * What became of one model: a result, or else the reason that there is none.
 *
 * @param instance null if the model could not be read
 * @param failure null if there is a result
 */
record Answer(
        String name,
        @Nullable Instance instance,
        @Nullable Result result,
        @Nullable Throwable failure,
        long nanos) {
    /** Solves the instance. Whatever goes wrong, in a plugin too, ends this solve alone. */
    static Answer solve(Solver solver, Instance instance) {
        long began = System.nanoTime();
        try {
            Result result = instance.solveWith(solver);
            return new Answer(instance.name(), instance, result, null, System.nanoTime() - began);
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            return new Answer(instance.name(), instance, null, e, System.nanoTime() - began);
        }
    }

    static Answer unreadable(String name, Throwable failure) {
        return new Answer(name, null, null, failure, 0);
    }

    double seconds() {
        return nanos / 1e9;
    }

    int iterations() {
        return result == null ? 0 : result.iterations();
    }

    int evaluations() {
        return result == null ? 0 : result.objectiveEvaluations();
    }

    boolean isOptimal() {
        return result != null && result.isOptimal();
    }

    String status() {
        if (result != null) {
            return result.status().name().toLowerCase(Locale.ROOT);
        }
        return instance == null ? "unreadable" : failure instanceof RefusedException ? "refused" : "error";
    }

    String message() {
        if (result != null) {
            // The only listener that stops a solve here is the one for Ctrl-C.
            return result.message().replace("A listener asked to stop", "Interrupted");
        }
        String reason = failure == null ? "" : Failures.describe(failure);
        return instance != null || reason.contains(name) ? reason : name + ": " + reason;
    }

    int exitCode() {
        return isOptimal() ? Exit.SUCCESS : instance == null ? Exit.BAD_INPUT : Exit.NOT_OPTIMAL;
    }
}
