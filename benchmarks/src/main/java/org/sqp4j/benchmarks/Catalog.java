package org.sqp4j.benchmarks;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.sqp4j.Plugins;
import org.sqp4j.Problem;
import org.sqp4j.Solver;
import org.sqp4j.spi.Component;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.testproblems.TestProblem;
import org.sqp4j.testproblems.TestProblems;

/** Solvers, components and test problems by name. */
final class Catalog {
    /** The contestant that sets no option. Any other is a list of options separated by spaces. */
    static final String DEFAULTS = "defaults";

    /** The default solver as it runs with second derivatives and without them. */
    static final List<String> HESSIANS = List.of(DEFAULTS, "hessian=damped-bfgs");

    private Catalog() {}

    static Solver.Builder solver(String options) {
        return options.equals(DEFAULTS) ? Solver.builder() : Solver.builder().options(options.split(" ", -1));
    }

    static <T extends Component> T component(ComponentKind<T> kind, String id) {
        return Plugins.discover().list(kind).stream()
                .filter(component -> component.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no " + kind + "=" + id));
    }

    static TestProblem problem(String name) {
        return TestProblems.find(name).orElseThrow(() -> new IllegalArgumentException("there is no problem " + name));
    }

    /** Returns the task of solving a test problem from its own start. */
    static DoubleSupplier solving(String options, String name) {
        Solver solver = solver(options).build();
        Problem problem = problem(name).problem();
        return () -> solver.solve(problem).objective();
    }
}
