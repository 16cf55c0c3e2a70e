package org.sqp4j.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.sqp4j.Option;
import org.sqp4j.Options;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.spi.Component;
import org.sqp4j.spi.ComponentKind;

/**
 * What every component must do: name itself properly, declare its options, solve small problems as part of a solver,
 * and keep no state between solves. Extend one of the subclasses. Later versions may add clauses.
 *
 * @param <T> the plugin interface
 */
public abstract class ComponentContract<T extends Component> {
    /** Only an endless loop takes this long. */
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private static final int THREADS = 4;

    final T component;
    final Host host;
    private final ComponentKind<T> kind;

    ComponentContract(ComponentKind<T> kind, T component, Consumer<Solver.Builder> placement, String... options) {
        this.kind = kind;
        this.component = component;
        host = new Host(component, placement, options.clone());
    }

    /** Returns one test for each clause. A failure names the component, the clause and what was seen. */
    @TestFactory
    public final List<DynamicTest> contract() {
        List<Clause> clauses = new ArrayList<>(List.of(
                new Clause("has a well-formed id and description", this::checkNames),
                new Clause("declares well-formed options", this::checkOptions),
                new Clause("is registered alike for class path and module path", this::checkRegistration)));
        clauses.addAll(clauses());
        clauses.add(new Clause("solves the small problems that it takes", this::checkSolves));
        clauses.add(new Clause("keeps no state between solves", this::checkRepeats));
        clauses.add(new Clause("serves several threads at once", this::checkThreads));
        return clauses.stream()
                .map(clause -> dynamicTest(clause.rule(), () -> check(clause)))
                .toList();
    }

    /** Returns the clauses that belong to this kind of component. */
    abstract List<Clause> clauses();

    private void check(Clause clause) {
        try {
            assertTimeoutPreemptively(PATIENCE, clause.check());
        } catch (AssertionError | RuntimeException e) {
            String seen = e instanceof AssertionError ? e.getMessage() : "it threw " + e;
            fail(kind + "=" + component.id() + " breaks the clause '" + clause.rule() + "': " + seen, e);
        }
    }

    private void checkNames() {
        Require.that(
                component.id().matches("[a-z0-9]+(-[a-z0-9]+)*"),
                "the id must be lower-case words joined by hyphens, so that it survives a command line");
        Require.that(
                !component.description().isBlank()
                        && component.description().lines().count() == 1,
                "the description must be one line of text");
    }

    private void checkOptions() {
        Set<String> taken = new HashSet<>();
        Options.all().forEach(option -> taken.add(option.key()));
        ComponentKind.all().forEach(other -> taken.add(other.key()));
        for (Option<?> option : component.options()) {
            Require.that(
                    option.key().matches("[a-z][a-z0-9_]*"),
                    "the key '" + option + "' must be lower-case words joined by underscores");
            Require.that(taken.add(option.key()), "the key " + option + " is the solver's own, or is declared twice");
            Require.that(!option.help().isBlank(), "the option " + option + " has no help");
        }
    }

    /** A provider that is in only one of the two lists vanishes, without any error, on the other path. */
    private void checkRegistration() throws IOException {
        Module module = component.getClass().getModule();
        if (module.getDescriptor() == null) {
            return;
        }
        String name = component.getClass().getName();
        String service = kind.type().getName();
        boolean provided = module.getDescriptor().provides().stream()
                .anyMatch(provides -> provides.service().equals(service)
                        && provides.providers().contains(name));
        try (InputStream file = module.getResourceAsStream("META-INF/services/" + service)) {
            String listing = file == null ? "" : new String(file.readAllBytes(), UTF_8);
            boolean listed = List.of(listing.split("[\\s#]+")).contains(name);
            Require.that(provided || !listed, "module-info.java lacks 'provides " + service + " with " + name + "'");
            Require.that(listed || !provided, "META-INF/services/" + service + " lacks " + name);
        }
    }

    private void checkSolves() {
        Solver solver = host.builder().build();
        for (Exercise exercise : host.accepted()) {
            exercise.requireSolved(solver.solve(exercise.problem()));
        }
    }

    private void checkRepeats() {
        Solver solver = host.builder().build();
        requireSame(solveAll(solver), solveAll(solver), "a second solve");
    }

    private void checkThreads() throws InterruptedException, ExecutionException {
        Solver solver = host.builder().build();
        List<Result> alone = solveAll(solver);
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            Callable<List<Result>> task = () -> solveAll(solver);
            for (Future<List<Result>> together : pool.invokeAll(Collections.nCopies(THREADS, task))) {
                requireSame(alone, together.get(), "a solve beside others");
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private List<Result> solveAll(Solver solver) {
        return host.accepted().stream()
                .map(exercise -> solver.solve(exercise.problem()))
                .toList();
    }

    private void requireSame(List<Result> expected, List<Result> actual, String occasion) {
        for (int k = 0; k < expected.size(); k++) {
            Result first = expected.get(k);
            Result second = actual.get(k);
            Require.that(
                    Arrays.equals(first.x(), second.x())
                            && first.objectiveEvaluations() == second.objectiveEvaluations(),
                    occasion + " of " + host.accepted().get(k).name() + " took another course; keep the state of a"
                            + " solve in objects made for that solve, and seed any random numbers");
        }
    }
}
