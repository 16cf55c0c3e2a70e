package org.sqp4j.internal.problem;

/** The factors with which a solve succeeded or was cut short, for the next to begin with. They are never changed. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record KeptScales(double[] variables, double[] rows, double objective) {
    public boolean fit(Statement statement) {
        return variables.length == statement.variableCount && rows.length == statement.rowCount;
    }
}
