package org.sqp4j.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.sqp4j.Problem;
import org.sqp4j.RefusedException;
import org.sqp4j.Result;
import org.sqp4j.Sense;
import org.sqp4j.Status;
import org.sqp4j.model.ampl.NlModel;
import org.sqp4j.model.ampl.SolWriter;

/** An answer as an AMPL .sol file. */
record SolFile(Instance instance, Answer answer) implements Output {
    private static final int REFUSED = 510;
    private static final int ERROR = 520;

    @Override
    public void write(Path file) throws IOException {
        Problem problem = instance.problem();
        NlModel source = instance.source();
        SolWriter writer =
                source == null ? SolWriter.of(problem.variableCount(), problem.constraintCount()) : source.solWriter();
        writer.message(Resources.version() + ": " + answer.status() + ". " + answer.message());
        Result result = answer.result();
        if (result == null) {
            writer.code(answer.failure() instanceof RefusedException ? REFUSED : ERROR);
        } else {
            writer.code(code(result.status())).primals(result.x()).duals(result.multipliers());
            addBoundMultipliers(writer, result.boundMultipliers());
        }
        writer.write(file);
    }

    /** Nothing maps to 100-199, "solved but doubtful", because Pyomo and JuMP report those as solved. */
    static int code(Status status) {
        return switch (status) {
            case OPTIMAL -> 0;
            case INFEASIBLE -> 200;
            case UNBOUNDED -> 300;
            case ITERATION_LIMIT -> 400;
            case TIME_LIMIT -> 401;
            case EVALUATION_LIMIT -> 402;
            case STOPPED -> 403;
            case NUMERICAL_FAILURE -> 500;
            case EVALUATION_ERROR -> 501;
        };
    }

    /** The protocol has no place for these but suffixes, and clients know them by Ipopt's names or by Uno's. */
    private void addBoundMultipliers(SolWriter writer, double[] multipliers) {
        boolean minimizes = instance.problem().sense() == Sense.MINIMIZE;
        double[] lower = new double[multipliers.length];
        double[] upper = new double[multipliers.length];
        for (int j = 0; j < multipliers.length; j++) {
            double[] side = (multipliers[j] > 0) == minimizes ? lower : upper;
            side[j] = multipliers[j];
        }
        writer.variableSuffix("ipopt_zL_out", lower)
                .variableSuffix("ipopt_zU_out", upper)
                .variableSuffix("lower_bound_duals", lower)
                .variableSuffix("upper_bound_duals", upper);
    }
}
