package org.sqp4j.testkit;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sqp4j.Option;
import org.sqp4j.Options;
import org.sqp4j.Plugins;
import org.sqp4j.Problem;
import org.sqp4j.RefusedException;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.Component;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.DenseBackend;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.Resources;
import org.sqp4j.spi.Run;
import org.sqp4j.spi.SparseBackend;

/** Puts the component under test into a real solver. */
final class Host {
    private final Component component;
    private final Consumer<Solver.Builder> placement;
    private final String[] options;
    private @Nullable Plugins plugins;
    private @Nullable List<Exercise> accepted;

    Host(Component component, Consumer<Solver.Builder> placement, String[] options) {
        this.component = component;
        this.placement = placement;
        this.options = options;
    }

    synchronized Solver.Builder builder() {
        if (plugins == null) {
            plugins = Plugins.discover();
        }
        Solver.Builder builder = Solver.builder().plugins(plugins);
        placement.accept(builder);
        return builder.options(options);
    }

    /** Returns the exercises that a solver with the component does not refuse; there must be some. */
    synchronized List<Exercise> accepted() {
        if (accepted == null) {
            Solver solver = builder().maxIterations(1).build();
            accepted = Exercise.all().stream()
                    .filter(exercise -> takes(solver, exercise.problem()))
                    .toList();
        }
        Require.that(!accepted.isEmpty(), "it refuses every problem, constrained or not");
        return accepted;
    }

    private static boolean takes(Solver solver, Problem problem) {
        try {
            solver.solve(problem);
            return true;
        } catch (RefusedException e) {
            return false;
        }
    }

    /** Runs a check in the place of an algorithm, where it has a real, unscaled problem and real resources. */
    void within(Problem problem, BiConsumer<Nlp, Resources> check) {
        AtomicBoolean finished = new AtomicBoolean();
        Algorithm standIn = new StandIn(run -> {
            check.accept(run.prepare(Run.Preparation.UNSCALED), new Supplies(run, run::checkpoint));
            finished.set(true);
            return Outcome.stalled("the check is done");
        });
        Result result = builder().algorithm(standIn).build().solve(problem);
        Require.that(finished.get(), "the check was cut short: " + result.message());
    }

    void withResources(Consumer<Resources> check) {
        within(Exercise.valley(), (problem, resources) -> check.accept(resources));
    }

    Resources withCheckpoint(Resources resources, Runnable checkpoint) {
        return new Supplies(resources, checkpoint);
    }

    private record StandIn(Algorithm.Method method) implements Algorithm {
        @Override
        public String id() {
            return "contract";
        }

        @Override
        public String description() {
            return "Runs one clause of a contract";
        }

        @Override
        public Method configure(Configuration configuration) {
            // The solver refuses a choice that the algorithm does not ask for.
            for (ComponentKind<?> chosen : ComponentKind.all()) {
                if (configuration.isChosen(chosen)) {
                    configuration.component(chosen, id());
                }
            }
            return method;
        }
    }

    /** Real resources that notice an undeclared option. */
    private final class Supplies implements Resources {
        private final Resources real;
        private final Runnable checkpoint;

        Supplies(Resources real, Runnable checkpoint) {
            this.real = real;
            this.checkpoint = checkpoint;
        }

        @Override
        public <V> V option(Option<V> option) {
            Require.that(
                    Stream.concat(component.options().stream(), Options.all().stream())
                            .anyMatch(declared -> declared.key().equals(option.key())),
                    "it reads the option " + option + ", which no user can set until options() lists it");
            return real.option(option);
        }

        @Override
        public DenseBackend denseBackend() {
            return real.denseBackend();
        }

        @Override
        public SparseBackend sparseBackend() {
            return real.sparseBackend();
        }

        @Override
        public void checkpoint() {
            checkpoint.run();
        }
    }
}
