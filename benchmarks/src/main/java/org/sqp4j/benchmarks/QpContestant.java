package org.sqp4j.benchmarks;

/** A QP solver at work on the variants of one {@link RandomQp}. */
interface QpContestant {
    String OJALGO = "ojAlgo";

    /** Solves a variant, afresh or from all that the previous solve left, and returns the point. */
    double[] solve(int variant, boolean warm);

    static QpContestant of(String name, RandomQp program) {
        return name.equals(OJALGO) ? new OjalgoQp(program) : new PluginQp(name, program);
    }
}
