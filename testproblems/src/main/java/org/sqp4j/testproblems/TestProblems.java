package org.sqp4j.testproblems;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The library of test problems. Each call builds only what it returns, and builds it anew.
 *
 * <p>The problems named {@code hs001} to {@code hs119} are from W. Hock and K. Schittkowski, <i>Test Examples for
 * Nonlinear Programming Codes</i>, Lecture Notes in Economics and Mathematical Systems 187, Springer, 1981.
 */
public final class TestProblems {
    private static final int LAST_NUMBER = 119;

    private TestProblems() {}

    /** Returns every problem. */
    public static List<TestProblem> all() {
        return hockSchittkowski();
    }

    /** Returns the Hock-Schittkowski problems in the book's order. */
    public static List<TestProblem> hockSchittkowski() {
        List<TestProblem> problems = new ArrayList<>();
        for (int number = 1; number <= LAST_NUMBER; number++) {
            fromBook(number).ifPresent(problems::add);
        }
        return List.copyOf(problems);
    }

    /** Returns the problem of this name, such as {@code hs071}, if there is one. */
    public static Optional<TestProblem> find(String name) {
        return name.matches("hs[0-9]{3}") ? fromBook(Integer.parseInt(name.substring(2))) : Optional.empty();
    }

    private static Optional<TestProblem> fromBook(int number) {
        Page page = new Hs001To025();
        page.write(number);
        String name = "hs".concat(Integer.toString(1000 + number).substring(1));
        return page.isBlank() ? Optional.empty() : Optional.of(page.finish(name));
    }
}
