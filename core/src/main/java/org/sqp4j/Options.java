package org.sqp4j;

import java.util.List;

/** The options that hold for every algorithm. Components declare their own. */
public final class Options {
    /** Where first derivatives come from. */
    public enum Gradient {
        /** The problem's own derivatives, or finite differences if it has none. */
        EXACT,
        /** Finite differences, with the problem's own first and second derivatives unused. */
        FINITE_DIFFERENCE
    }

    /** The option {@code tolerance}. */
    public static final Option<Double> TOLERANCE = Option.ofDouble(
            "tolerance",
            1e-6,
            1e-15,
            0.1,
            "Largest relative stationarity error of an optimal point. Rounding may put a very small one out of reach.");

    /** The option {@code feasibility_tolerance}. */
    public static final Option<Double> FEASIBILITY_TOLERANCE = Option.ofDouble(
            "feasibility_tolerance",
            1e-7,
            1e-15,
            0.1,
            "Largest relative constraint violation of an optimal point. Unless set, it is at most the tolerance.");

    /** The option {@code max_iterations}. */
    public static final Option<Integer> MAX_ITERATIONS = Option.ofInt(
            "max_iterations",
            10_000,
            0,
            Integer.MAX_VALUE,
            "Most iterations, over all methods that run. 1e10 or inf means no limit.");

    /** The option {@code max_evaluations}. */
    public static final Option<Integer> MAX_EVALUATIONS = Option.ofInt(
            "max_evaluations",
            Integer.MAX_VALUE,
            0,
            Integer.MAX_VALUE,
            "Most points at which the functions are evaluated, finite differences included.");

    /** The option {@code time_limit}. */
    public static final Option<Double> TIME_LIMIT = Option.ofSeconds(
            "time_limit",
            Double.POSITIVE_INFINITY,
            "Most elapsed time. A call to one of the problem's functions is never cut short.");

    /** The option {@code gradient}. */
    public static final Option<Gradient> GRADIENT = Option.ofEnum(
            "gradient",
            Gradient.EXACT,
            "Whether to use the problem's derivatives where it has them. Differences cost evaluations and accuracy.");

    /** The option {@code scaling}. */
    public static final Option<Boolean> SCALING = Option.ofBoolean(
            "scaling",
            true,
            "Whether an algorithm may scale objective, rows and variables. Scales that the problem states always hold.");

    private Options() {}

    /** Returns all of these options. */
    public static List<Option<?>> all() {
        return List.of(
                TOLERANCE, FEASIBILITY_TOLERANCE, MAX_ITERATIONS, MAX_EVALUATIONS, TIME_LIMIT, GRADIENT, SCALING);
    }
}
