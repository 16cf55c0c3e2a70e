package org.sqp4j.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sqp4j.Option;
import org.sqp4j.Options;
import org.sqp4j.internal.text.Quantities;
import org.sqp4j.internal.text.Spelling;

/** Takes Ipopt's options under their own names. The common ones become ours, and each of the others gets a notice. */
final class IpoptOptions {
    static final String FILE = "option_file_name";

    static final List<String> TRANSLATED = List.of(
            "tol",
            "constr_viol_tol",
            "max_iter",
            "maxit",
            "max_cpu_time",
            "max_wall_time",
            "print_level",
            "hessian_approximation",
            "limited_memory_max_history",
            "mu_strategy",
            "mu_init",
            "nlp_scaling_method",
            "warm_start_init_point",
            FILE);

    /** Ipopt's default level, and the lowest at which it prints its iterations. */
    private static final int TABLE_LEVEL = 5;

    private static final int HIGHEST_LEVEL = 12;
    private static final double LEAST_TOLERANCE = 1e-15;
    private static final double LARGEST_TOLERANCE = 0.1;

    private final Map<String, String> ours;
    private final Map<String, Double> timeLimits = new LinkedHashMap<>();
    private final Set<String> notices = new LinkedHashSet<>();
    private int printLevel = TABLE_LEVEL;
    private boolean warmStarts = true;
    private boolean hasFile;

    /** Writes the translations into the given settings of the solver. */
    IpoptOptions(Map<String, String> ours) {
        this.ours = ours;
    }

    static boolean isKnown(String typed) {
        String key = Spelling.fold(typed);
        return TRANSLATED.contains(key) || Others.contains(key);
    }

    void set(String key, String value) {
        switch (key) {
            case "tol" -> setTolerance(Options.TOLERANCE, key, value);
            case "constr_viol_tol" -> setTolerance(Options.FEASIBILITY_TOLERANCE, key, value);
            case "max_iter", "maxit" -> ours.put(Options.MAX_ITERATIONS.key(), count(key, value, Integer.MAX_VALUE));
            case "max_cpu_time", "max_wall_time" -> setTimeLimit(key, value);
            case "print_level" -> printLevel = Integer.parseInt(count(key, value, HIGHEST_LEVEL));
            case "hessian_approximation" -> setHessian(choice(key, value, "exact", "limited-memory"));
            case "limited_memory_max_history" -> ours.put("lbfgs_memory", count(key, value, Integer.MAX_VALUE));
            case "mu_strategy" -> ours.put("barrier_update", choice(key, value, "monotone", "adaptive"));
            case "mu_init" -> ours.put("initial_barrier", Double.toString(positive(key, value)));
            case "nlp_scaling_method" -> {
                String method = choice(key, value, "none", "user-scaling", "gradient-based", "equilibration-based");
                ours.put(Options.SCALING.key(), Boolean.toString(method.endsWith("-based")));
            }
            case "warm_start_init_point" -> warmStarts = parse(Option.ofBoolean(key, true, ""), value);
            case FILE -> hasFile = true;
            default -> notices.add(key + " is an option of Ipopt that has no effect here");
        }
    }

    /** Returns a line for each option that was not taken as it stands. */
    Set<String> notices() {
        return notices;
    }

    /** Ipopt reads this file unasked. That would change a solve behind the back of those who also use Ipopt. */
    void noticeUnreadFile(Path workingFolder) {
        if (!hasFile && Files.isRegularFile(workingFolder.resolve("ipopt.opt"))) {
            notices.add("ipopt.opt is not read unless you set option_file_name=ipopt.opt");
        }
    }

    boolean printsTable() {
        return printLevel >= TABLE_LEVEL;
    }

    boolean printsSummary() {
        return printLevel > 0;
    }

    /** Returns false if the model's initial multipliers are not to be used. */
    boolean warmStarts() {
        return warmStarts;
    }

    /** Ipopt takes any positive tolerance, and scripts pass 1e-20 or 1e10 to mean "all you can" or "never mind". */
    private void setTolerance(Option<Double> option, String key, String value) {
        double asked = positive(key, value);
        double taken = Math.max(LEAST_TOLERANCE, Math.min(asked, LARGEST_TOLERANCE));
        if (taken != asked) {
            notices.add(key + "=" + value + " is out of range here, and is taken as " + option.format(taken));
        }
        ours.put(option.key(), option.format(taken));
    }

    /** Both limits hold, so the smaller one counts. */
    private void setTimeLimit(String key, String value) {
        try {
            timeLimits.put(key, Options.TIME_LIMIT.parse(withPlainExponent(value)));
        } catch (IllegalArgumentException e) {
            throw invalid(key, value, Options.TIME_LIMIT.range());
        }
        ours.put(Options.TIME_LIMIT.key(), Options.TIME_LIMIT.format(Collections.min(timeLimits.values())));
    }

    /** The exact Hessian is the default, which unlike hessian=exact gives way where there is none. */
    private void setHessian(String approximation) {
        if (approximation.equals("exact")) {
            ours.remove("hessian");
        } else {
            ours.put("hessian", "lbfgs");
        }
    }

    private static double positive(String key, String value) {
        double number;
        try {
            number = Quantities.real(withPlainExponent(value));
        } catch (IllegalArgumentException e) {
            number = Double.NaN;
        }
        if (number > 0) {
            return number;
        }
        throw invalid(key, value, "a positive number");
    }

    private static String count(String key, String value, int most) {
        return parse(Option.ofInt(key, 0, 0, most, ""), value).toString();
    }

    private static String choice(String key, String value, String... choices) {
        return Spelling.match(value.strip(), List.of(choices))
                .orElseThrow(() -> invalid(key, value, String.join(" or ", choices)));
    }

    private static <T> T parse(Option<T> option, String value) {
        try {
            return option.parse(value);
        } catch (IllegalArgumentException e) {
            throw new UsageException(Failures.describe(e), e);
        }
    }

    /** Ipopt takes Fortran's 1d-8 too. */
    private static String withPlainExponent(String value) {
        return value.strip().replaceFirst("(?<=[0-9.])[dD](?=[-+]?[0-9]+$)", "e");
    }

    private static UsageException invalid(String key, String value, String range) {
        return new UsageException("option " + key + " is '" + value + "'; it must be " + range);
    }

    /** The rest of Ipopt's options. They are listed, so that a slip in one of our own keys is still an error. */
    private static final class Others {
        private static final List<String> NAMES =
                List.of(Resources.text("ipopt-options.txt").split("\\s+", -1));

        static boolean contains(String key) {
            return !key.isEmpty()
                    && NAMES.stream()
                            .anyMatch(name -> name.endsWith("*")
                                    ? key.startsWith(name.substring(0, name.length() - 1))
                                    : key.equals(name));
        }
    }
}
