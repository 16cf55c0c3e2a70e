package org.sqp4j.testproblems;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.sqp4j.Problem;

/** A problem to be minimized, with its start and what is known about its solutions. Immutable and thread-safe. */
public final class TestProblem {
    private final String name;
    private final Problem problem;
    private final List<Double> localOptima;
    private final Set<Trait> statedTraits;

    TestProblem(String name, Problem problem, List<Double> localOptima, Set<Trait> statedTraits) {
        this.name = name;
        this.problem = problem;
        this.localOptima = List.copyOf(localOptima);
        this.statedTraits = Set.copyOf(statedTraits);
    }

    /** Returns the name that {@link TestProblems#find} knows it by, such as {@code hs071}. */
    public String name() {
        return name;
    }

    /** Returns the problem, which has exact sparse first and second derivatives. */
    public Problem problem() {
        return problem;
    }

    /** Returns the least objective value known. */
    public double optimum() {
        return localOptima.get(0);
    }

    /** Returns the objective at each known local optimum, in increasing order, so {@link #optimum()} comes first. */
    public List<Double> localOptima() {
        return localOptima;
    }

    /**
     * Returns true if a value is that of a known local optimum, to within the tolerance times the larger of 1 and that
     * optimum's size.
     */
    public boolean isLocalOptimum(double objective, double tolerance) {
        return localOptima.stream()
                .anyMatch(known -> Math.abs(objective - known) <= tolerance * Math.max(1, Math.abs(known)));
    }

    /** Returns all its traits. */
    public Set<Trait> traits() {
        EnumSet<Trait> traits = DerivedTraits.of(problem);
        traits.addAll(statedTraits);
        return Collections.unmodifiableSet(traits);
    }

    /** Returns true if it has the trait. */
    public boolean has(Trait trait) {
        return traits().contains(trait);
    }

    @Override
    public String toString() {
        return name;
    }
}
