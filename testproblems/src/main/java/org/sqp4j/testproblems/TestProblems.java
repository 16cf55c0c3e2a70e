package org.sqp4j.testproblems;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The library of test problems. Each call builds only what it returns, and builds it anew.
 *
 * <p>The problems named {@code hs001} to {@code hs119} are from W. Hock and K. Schittkowski, <i>Test Examples for
 * Nonlinear Programming Codes</i>, Lecture Notes in Economics and Mathematical Systems 187, Springer, 1981.
 *
 * <p>A scalable family takes a size from 10 to 10,000,000, and throws {@link IllegalArgumentException} for another. The
 * size is the number of variables, rounded down to fit the family's grid. The optimum is exact at every size.
 */
public final class TestProblems {
    private static final int LAST_NUMBER = 119;
    private static final int SMALL_SIZE = 60;
    private static final int MIN_SIZE = 10;
    private static final int MAX_SIZE = 10_000_000;
    private static final String OPTIMAL_CONTROL = "optimal-control-";
    private static final String HANGING_CHAIN = "hanging-chain-";
    private static final String BOUNDARY_CONTROL = "boundary-control-";

    private TestProblems() {}

    /** Returns the Hock-Schittkowski problems, and then each scalable family at size 60. */
    public static List<TestProblem> all() {
        List<TestProblem> problems = new ArrayList<>(hockSchittkowski());
        problems.addAll(List.of(optimalControl(SMALL_SIZE), hangingChain(SMALL_SIZE), boundaryControl(SMALL_SIZE)));
        return List.copyOf(problems);
    }

    /** Returns the Hock-Schittkowski problems in the book's order. */
    public static List<TestProblem> hockSchittkowski() {
        List<TestProblem> problems = new ArrayList<>();
        for (int number = 1; number <= LAST_NUMBER; number++) {
            fromBook(number).ifPresent(problems::add);
        }
        return List.copyOf(problems);
    }

    /**
     * Returns the problem of this name, such as {@code hs071} or {@code optimal-control-10000}, if there is one.
     *
     * @throws IllegalArgumentException if the name gives a family a size that is out of range
     */
    public static Optional<TestProblem> find(String name) {
        if (name.matches("hs[0-9]{3}")) {
            return fromBook(Integer.parseInt(name.substring(2)));
        }
        if (!name.matches("[a-z-]+-(0|[1-9][0-9]{0,17})")) {
            return Optional.empty();
        }
        String family = name.substring(0, name.lastIndexOf('-') + 1);
        long size = Long.parseLong(name.substring(family.length()));
        return switch (family) {
            case OPTIMAL_CONTROL -> Optional.of(optimalControl(checked(family, size)));
            case HANGING_CHAIN -> Optional.of(hangingChain(checked(family, size)));
            case BOUNDARY_CONTROL -> Optional.of(boundaryControl(checked(family, size)));
            default -> Optional.empty();
        };
    }

    /** Returns {@code optimal-control-<size>}: a pendulum follows a target with a bounded torque. */
    public static TestProblem optimalControl(int size) {
        return OptimalControl.build(OPTIMAL_CONTROL + size, checked(OPTIMAL_CONTROL, size));
    }

    /** Returns {@code hanging-chain-<size>}: rigid links between two hooks take the shape of least energy. */
    public static TestProblem hangingChain(int size) {
        return HangingChain.build(HANGING_CHAIN + size, checked(HANGING_CHAIN, size));
    }

    /** Returns {@code boundary-control-<size>}: a square plate with a nonlinear heat loss is heated from its edges. */
    public static TestProblem boundaryControl(int size) {
        return BoundaryControl.build(BOUNDARY_CONTROL + size, checked(BOUNDARY_CONTROL, size));
    }

    private static int checked(String family, long size) {
        if (size < MIN_SIZE || size > MAX_SIZE) {
            throw new IllegalArgumentException("the size in " + family + "<size> is " + size + "; it must lie between "
                    + MIN_SIZE + " and " + MAX_SIZE);
        }
        return (int) size;
    }

    private static Optional<TestProblem> fromBook(int number) {
        Page page = pageFor(number);
        page.write(number);
        String name = "hs".concat(Integer.toString(1000 + number).substring(1));
        return page.isBlank() ? Optional.empty() : Optional.of(page.finish(name));
    }

    private static Page pageFor(int number) {
        if (number <= 23) {
            return new Hs001To023();
        }
        if (number <= 45) {
            return new Hs024To045();
        }
        if (number <= 61) {
            return new Hs046To061();
        }
        if (number <= 83) {
            return new Hs062To083();
        }
        if (number <= 99) {
            return new Hs084To099();
        }
        if (number <= 108) {
            return new Hs100To108();
        }
        if (number <= 114) {
            return new Hs109To114();
        }
        return new Hs116To119();
    }
}
