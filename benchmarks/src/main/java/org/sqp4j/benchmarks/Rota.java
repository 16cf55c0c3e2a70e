package org.sqp4j.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The JMH benchmark behind every time: each JMH iteration measures the next case of a list, round after round. A JVM
 * for each of hundreds of cases would take an hour, and would let the JIT specialize the solver to one problem.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
public class Rota {
    @Param("")
    public String group = "";

    @Param("")
    public String contestant = "";

    /** Cases separated by commas, each of words separated by spaces. */
    @Param("")
    public String cases = "";

    private List<DoubleSupplier> tasks = List.of();
    private DoubleSupplier current = () -> 0;
    private int turn;

    @Setup(Level.Trial)
    public void prepare() {
        Study.Timed study = (Study.Timed) Group.valueOf(group).create();
        tasks = Arrays.stream(cases.split(",", -1))
                .map(words -> study.task(contestant, List.of(words.split(" ", -1))))
                .toList();
    }

    @Setup(Level.Iteration)
    public void advance() {
        current = tasks.get(turn++ % tasks.size());
    }

    @Benchmark
    public double run() {
        return current.getAsDouble();
    }
}
