package org.sqp4j;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.sqp4j.internal.derivativecheck.Audit;
import org.sqp4j.internal.derivativecheck.Finding;

/**
 * The outcome of comparing a problem's gradient, Jacobian and Hessians with finite differences. Immutable.
 *
 * <p>Each entry is judged against the error of its own estimate, so that a small entry is checked as closely as its
 * function's rounding allows. Places outside the stated sparsity are checked too. Every evaluation is within the
 * bounds. A point costs about 40 evaluations per variable, so check a large model at a small size.
 */
public final class DerivativeCheck {
    private static final int MISMATCHES_SHOWN = 20;

    private final List<Mismatch> mismatches;
    private final long inconclusiveCount;

    private DerivativeCheck(Audit audit) {
        mismatches = audit.findings().stream().map(Mismatch::new).toList();
        inconclusiveCount = audit.inconclusiveCount();
    }

    /**
     * Checks at the problem's start and at a point beside it, because round starting values hide many mistakes. An
     * exception from one of the problem's functions reaches the caller unchanged.
     *
     * @throws IllegalArgumentException if the problem is ill-formed, has no derivatives or is undefined at both points
     */
    public static DerivativeCheck of(Problem problem) {
        return new DerivativeCheck(Audit.aroundStart(problem));
    }

    /**
     * Checks at one point, which is first moved into the bounds.
     *
     * @throws IllegalArgumentException if the problem is ill-formed, has no derivatives or is undefined at the point
     */
    public static DerivativeCheck at(Problem problem, double... x) {
        return new DerivativeCheck(Audit.at(problem, x));
    }

    /** Returns true if no entry was found to be wrong. */
    public boolean passed() {
        return mismatches.isEmpty();
    }

    /**
     * Returns the wrong entries, each once. The Hessian of a function with a wrong first derivative is not judged.
     */
    public List<Mismatch> mismatches() {
        return mismatches;
    }

    /**
     * Returns the number of comparisons that could not tell, as for a fixed variable, at a kink, or where rounding
     * leaves an entry uncertain by more than 1%.
     */
    public long inconclusiveCount() {
        return inconclusiveCount;
    }

    /** Returns a report with a line for each of the first mismatches. */
    @Override
    public String toString() {
        StringBuilder report = new StringBuilder("Wrong entries: " + mismatches.size())
                .append("; inconclusive comparisons: ")
                .append(inconclusiveCount);
        mismatches.stream()
                .limit(MISMATCHES_SHOWN)
                .forEach(mismatch -> report.append("\n  ").append(mismatch));
        if (mismatches.size() > MISMATCHES_SHOWN) {
            report.append("\n  and ")
                    .append(mismatches.size() - MISMATCHES_SHOWN)
                    .append(" more");
        }
        return report.toString();
    }

    /** One derivative that disagrees with its function. */
    public static final class Mismatch {
        private final Finding finding;

        private Mismatch(Finding finding) {
            this.finding = finding;
        }

        /** Returns the index of the constraint that was differentiated, or nothing for the objective. */
        public OptionalInt constraint() {
            int row = finding.entry().row();
            return row < 0 ? OptionalInt.empty() : OptionalInt.of(row);
        }

        /** Returns the variable's index for a first derivative, or the row and column for a Hessian entry. */
        public List<Integer> variables() {
            return finding.entry().variables();
        }

        /** Returns the point at which it was found. */
        public double[] x() {
            return finding.x().stream().mapToDouble(Double::doubleValue).toArray();
        }

        /** Returns the problem's value for the entry, which is zero outside the sparsity. */
        public double stated() {
            return finding.stated();
        }

        /** Returns the value by finite differences. */
        public double estimate() {
            return finding.estimate();
        }

        /** Returns true if the stated sparsity has no place for the entry. */
        public boolean isMissingFromSparsity() {
            return finding.missing();
        }

        @Override
        public String toString() {
            String fault = isMissingFromSparsity()
                    ? "missing from the sparsity"
                    : String.format(Locale.ROOT, "stated as %.10g", stated());
            return String.format(
                    Locale.ROOT,
                    "%s is %s, but differences give %.10g +/- %.1e",
                    finding.name(),
                    fault,
                    estimate(),
                    finding.uncertainty());
        }
    }
}
