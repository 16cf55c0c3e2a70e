package org.sqp4j.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.sqp4j.Problem;
import org.sqp4j.RefusedException;
import org.sqp4j.Result;
import org.sqp4j.Sense;
import org.sqp4j.Status;
import org.sqp4j.model.ampl.NlModel;
import org.sqp4j.model.ampl.SolWriter;

/** An answer as an AMPL .sol file. */
record SolFile(Answer answer) implements Output {
    private static final int REFUSED = 510;
    private static final int ERROR = 520;

    @Override
    public void write(Path file) throws IOException {
        SolWriter writer = writer();
        writer.message(Resources.version() + ": " + answer.status() + ". " + answer.message() + "\n"
                + String.join("\n", answer.notes()));
        Optional<Status> outcome = answer.outcome();
        int failure = answer.failure() instanceof RefusedException ? REFUSED : ERROR;
        writer.code(outcome.isPresent() ? code(outcome.get()) : failure);
        Instance instance = answer.instance();
        Result result = answer.result();
        if (instance != null && result != null) {
            writer.primals(result.x()).duals(result.multipliers());
            addBoundMultipliers(
                    writer, result.boundMultipliers(), instance.problem().sense());
        }
        writer.write(file);
    }

    private SolWriter writer() throws IOException {
        Instance instance = answer.instance();
        if (instance != null) {
            Problem problem = instance.problem();
            NlModel source = instance.source();
            return source == null
                    ? SolWriter.of(problem.variableCount(), problem.constraintCount())
                    : source.solWriter();
        }
        Optional<Path> model = answer.failure() instanceof Reading.Abandoned abandoned
                ? abandoned.source.regularFile()
                : Optional.empty();
        return model.isPresent() ? NlModel.reader().relaxIntegrality(true).solWriter(model.get()) : SolWriter.of(0, 0);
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
    private static void addBoundMultipliers(SolWriter writer, double[] multipliers, Sense sense) {
        boolean minimizes = sense == Sense.MINIMIZE;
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
