package org.sqp4j.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** What a study measures with: JMH, the wish for a quick run, and the folder for pictures. */
record Harness(Group group, boolean quick, Path output) {
    /** The same for every contestant. The launcher uses this collector too. */
    static final List<String> JVM_OPTIONS = List.of("-XX:+UseSerialGC", "-Xms1g", "-Xmx4g");

    /** How long one pass over all cases should last, and how many passes warm up and are measured. */
    record Effort(double roundSeconds, int warmUpRounds, int rounds) {
        /** For whole solves, which run so much code that the JIT needs several seconds. */
        static final Effort SOLVES = new Effort(1.2, 6, 3);

        static final Effort KERNELS = new Effort(0.8, 3, 3);
        private static final Effort QUICK = new Effort(0.3, 1, 1);
    }

    /** Returns each case's median seconds per call, measured by {@link Rota} in a new JVM. */
    Map<String, Double> time(String contestant, List<String> cases, Effort wanted) {
        System.err.println(group + ": timing " + contestant + " on " + cases.size() + " cases");
        Effort effort = quick ? Effort.QUICK : wanted;
        double[] seconds = runJmh(contestant, cases, effort);
        Map<String, Double> medians = new LinkedHashMap<>();
        for (int i = 0; i < cases.size(); i++) {
            int first = i;
            medians.put(
                    cases.get(i),
                    Statistics.median(IntStream.range(0, effort.rounds())
                            .mapToDouble(round -> seconds[first + round * cases.size()])));
        }
        return medians;
    }

    private double[] runJmh(String contestant, List<String> cases, Effort effort) {
        TimeValue turn = TimeValue.microseconds((long) (1e6 * effort.roundSeconds() / cases.size()));
        OptionsBuilder options = new OptionsBuilder();
        options.include(Rota.class.getName())
                .param("group", group.name())
                .param("contestant", contestant)
                .param("cases", String.join(",", cases))
                .warmupIterations(effort.warmUpRounds() * cases.size())
                .warmupTime(turn)
                .measurementIterations(effort.rounds() * cases.size())
                .measurementTime(turn)
                .syncIterations(false)
                .forks(1)
                .jvmArgs(JVM_OPTIONS.toArray(String[]::new))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        try {
            return new Runner(options.build())
                    .runSingle().getBenchmarkResults().stream()
                            .flatMap(fork -> fork.getIterationResults().stream())
                            .mapToDouble(
                                    iteration -> iteration.getPrimaryResult().getScore())
                            .toArray();
        } catch (RunnerException e) {
            Throwable[] reasons =
                    e.getCause() == null ? new Throwable[0] : e.getCause().getSuppressed();
            throw new IllegalStateException(
                    "JMH could not time " + contestant + ": " + e.getMessage() + " " + Arrays.toString(reasons), e);
        }
    }
}
