package org.sqp4j.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sqp4j.RefusedException;
import org.sqp4j.Result;
import org.sqp4j.Status;

/**
 * What became of one model: a result, or else the reason that there is none.
 *
 * @param instance null if the model was not read
 * @param failure null if there is a result
 * @param timeLimit as the user gave it, for reading and solving together
 */
record Answer(
        String name,
        @Nullable Instance instance,
        @Nullable Result result,
        @Nullable Throwable failure,
        long nanos,
        double timeLimit) {
    static Answer unread(String name, Throwable failure) {
        return new Answer(name, null, null, failure, 0, Double.NaN);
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

    double objective() {
        return result == null ? Double.NaN : result.objective();
    }

    double violation() {
        return result == null ? Double.NaN : result.violation();
    }

    boolean isOptimal() {
        return result != null && result.isOptimal();
    }

    boolean isUnreadable() {
        return instance == null && outcome().isEmpty();
    }

    /** Returns the result's status, or the one at which reading was given up. */
    Optional<Status> outcome() {
        if (result != null) {
            return Optional.of(result.status());
        }
        return failure instanceof Reading.Abandoned abandoned ? Optional.of(abandoned.status) : Optional.empty();
    }

    String status() {
        Optional<Status> outcome = outcome();
        if (outcome.isPresent()) {
            return outcome.get().name().toLowerCase(Locale.ROOT);
        }
        return instance == null ? "unreadable" : failure instanceof RefusedException ? "refused" : "error";
    }

    String message() {
        if (result == null) {
            String reason = failure == null ? "" : Failures.describe(failure);
            return !isUnreadable() || reason.contains(name) ? reason : name + ": " + reason;
        }
        return switch (result.status()) {
            // The only listener that stops a solve here is the one for Ctrl-C.
            case STOPPED -> result.message().replace("A listener asked to stop", "Interrupted");
            // The solver knows only what reading left of the limit.
            case TIME_LIMIT -> result.message().replaceFirst("time_limit=[-+.E0-9]*[0-9]", "time_limit=" + timeLimit);
            default -> result.message();
        };
    }

    /** Returns what else the user should know, a sentence each. */
    List<String> notes() {
        List<String> notes = new ArrayList<>(instance == null ? List.of() : instance.notes());
        if (result != null && !result.unusedSettings().isEmpty()) {
            notes.add("Without effect on this solve: " + String.join(", ", result.unusedSettings()) + ".");
        }
        if (!isOptimal() && (message().contains(".nl row ") || message().contains(".nl column "))) {
            notes.add("Rows and columns are counted from 1 in the .nl file, whose writer reorders them. For your own"
                    + " names, pass symbolic_solver_labels=True in Pyomo, or set 'option auxfiles rc' in AMPL.");
        }
        return notes;
    }

    int exitCode() {
        return isOptimal() ? Exit.SUCCESS : isUnreadable() ? Exit.BAD_INPUT : Exit.NOT_OPTIMAL;
    }
}
