package org.sqp4j;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sqp4j.internal.configuration.Choices;
import org.sqp4j.internal.configuration.Setup;
import org.sqp4j.internal.problem.StartingPoint;
import org.sqp4j.internal.running.Check;
import org.sqp4j.internal.running.Solve;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.Component;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.DenseBackend;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.LineSearch;
import org.sqp4j.spi.MeritFunction;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.Regularization;
import org.sqp4j.spi.SparseBackend;
import org.sqp4j.spi.StepAcceptance;
import org.sqp4j.spi.StepModel;

/**
 * Solves problems. A solver is immutable and thread-safe, prints nothing, and gives bit-identical results on repeated
 * runs. Building one discovers plugins, which takes far longer than a small solve, so keep it.
 */
public final class Solver {
    private final Setup setup;

    private Solver(Setup setup) {
        this.setup = setup;
    }

    /** Returns the shared solver that chooses its method from each problem's size, sparsity and derivatives. */
    public static Solver defaults() {
        return Shared.DEFAULTS != null ? Shared.DEFAULTS : builder().build();
    }

    /** Builds the default solver on first use, so that a caller in a loop need not keep it. */
    private static final class Shared {
        static final @Nullable Solver DEFAULTS = fromOwnClassLoader();

        /** On failure each call builds its own, which finds more plugins or throws the reason. */
        private static @Nullable Solver fromOwnClassLoader() {
            try {
                return builder()
                        .plugins(Plugins.discover(Solver.class.getClassLoader()))
                        .build();
            } catch (IllegalArgumentException | IllegalStateException e) {
                return null;
            }
        }
    }

    /** Begins a solver with chosen components and options. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Solves the problem from its own start. An exception from one of its functions reaches the caller unchanged.
     *
     * @throws RefusedException if the chosen components cannot take this problem
     * @throws IllegalArgumentException if the problem is ill-formed, as with a lower bound above its upper bound
     */
    public Result solve(Problem problem) {
        return solve(problem, Controls.none());
    }

    /** Solves the problem from another start, such as {@link Start#from(Result) an earlier result}. */
    public Result solve(Problem problem, Start start) {
        return solve(problem, start, Controls.none());
    }

    /** Solves the problem from its own start, with limits and listeners for this solve alone. */
    public Result solve(Problem problem, Controls controls) {
        return new Result(Solve.run(setup, problem, null, controls.appliedTo(setup.allowance)));
    }

    /** Solves the problem from another start, with limits and listeners for this solve alone. */
    public Result solve(Problem problem, Start start, Controls controls) {
        return new Result(Solve.run(setup, problem, start.point, controls.appliedTo(setup.allowance)));
    }

    /**
     * Tests any point as a solve would test its own, with this solver's tolerances and none of its limits. A function is
     * evaluated at the point and near it, always within the bounds.
     *
     * @throws IllegalArgumentException if the problem is ill-formed, or the point is not finite or of the wrong length
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public Assessment check(Problem problem, double[] x) {
        return new Assessment(Check.of(setup, problem, StartingPoint.at(x.clone())));
    }

    /** Tests a point that comes with multipliers for the constraints. They are a first guess, which the test improves. */
    public Assessment check(Problem problem, double[] x, double[] multipliers) {
        StartingPoint point = StartingPoint.at(x.clone()).withMultipliers(multipliers.clone(), new double[x.length]);
        return new Assessment(Check.of(setup, problem, point));
    }

    /** Collects components and options. A later setting of a key replaces an earlier one. Not thread-safe. */
    public static final class Builder {
        private final Map<String, String> values = new LinkedHashMap<>();
        private final Map<ComponentKind<?>, Component> instances = new HashMap<>();
        private final List<IterationListener> listeners = new ArrayList<>();
        private @Nullable Plugins plugins;

        private Builder() {}

        /** Chooses the algorithm by id. */
        public Builder algorithm(String id) {
            return option(ComponentKind.ALGORITHM.key(), id);
        }

        /** Uses this algorithm. */
        public Builder algorithm(Algorithm algorithm) {
            return component(ComponentKind.ALGORITHM, algorithm);
        }

        /** Chooses the step model by id. */
        public Builder step(String id) {
            return option(ComponentKind.STEP.key(), id);
        }

        /** Uses this step model. */
        public Builder step(StepModel step) {
            return component(ComponentKind.STEP, step);
        }

        /** Chooses the QP solver by id. */
        public Builder qpSolver(String id) {
            return option(ComponentKind.QP_SOLVER.key(), id);
        }

        /** Uses this QP solver. */
        public Builder qpSolver(QpSolver qpSolver) {
            return component(ComponentKind.QP_SOLVER, qpSolver);
        }

        /** Chooses the Hessian update by id. */
        public Builder hessian(String id) {
            return option(ComponentKind.HESSIAN.key(), id);
        }

        /** Uses this Hessian update. */
        public Builder hessian(HessianUpdate hessian) {
            return component(ComponentKind.HESSIAN, hessian);
        }

        /** Chooses the regularization by id. */
        public Builder regularization(String id) {
            return option(ComponentKind.REGULARIZATION.key(), id);
        }

        /** Uses this regularization. */
        public Builder regularization(Regularization regularization) {
            return component(ComponentKind.REGULARIZATION, regularization);
        }

        /** Chooses the merit function by id. */
        public Builder merit(String id) {
            return option(ComponentKind.MERIT.key(), id);
        }

        /** Uses this merit function. */
        public Builder merit(MeritFunction merit) {
            return component(ComponentKind.MERIT, merit);
        }

        /** Chooses the line search by id. */
        public Builder lineSearch(String id) {
            return option(ComponentKind.LINE_SEARCH.key(), id);
        }

        /** Uses this line search. */
        public Builder lineSearch(LineSearch lineSearch) {
            return component(ComponentKind.LINE_SEARCH, lineSearch);
        }

        /** Chooses the acceptance rule by id. */
        public Builder acceptance(String id) {
            return option(ComponentKind.ACCEPTANCE.key(), id);
        }

        /** Uses this acceptance rule. */
        public Builder acceptance(StepAcceptance acceptance) {
            return component(ComponentKind.ACCEPTANCE, acceptance);
        }

        /** Chooses the dense backend by id. */
        public Builder backend(String id) {
            return option(ComponentKind.BACKEND.key(), id);
        }

        /** Uses this dense backend. */
        public Builder backend(DenseBackend backend) {
            return component(ComponentKind.BACKEND, backend);
        }

        /** Chooses the sparse backend by id. */
        public Builder sparseBackend(String id) {
            return option(ComponentKind.SPARSE_BACKEND.key(), id);
        }

        /** Uses this sparse backend. */
        public Builder sparseBackend(SparseBackend backend) {
            return component(ComponentKind.SPARSE_BACKEND, backend);
        }

        /** Uses this component of any kind. It need not be registered anywhere. */
        public <T extends Component> Builder component(ComponentKind<T> kind, T component) {
            option(kind.key(), component.id());
            instances.put(kind, component);
            return this;
        }

        /** Sets {@link Options#TOLERANCE}. */
        public Builder tolerance(double tolerance) {
            return option(Options.TOLERANCE, tolerance);
        }

        /** Sets {@link Options#MAX_ITERATIONS}. */
        public Builder maxIterations(int count) {
            return option(Options.MAX_ITERATIONS, count);
        }

        /** Sets {@link Options#TIME_LIMIT}. */
        public Builder timeLimit(Duration limit) {
            return option(Options.TIME_LIMIT, Controls.seconds(limit));
        }

        /** Sets an option by its declaration. */
        public <T> Builder option(Option<T> option, T value) {
            return option(option.key(), option.format(value));
        }

        /** Sets an option, or chooses a component, by its key. Keys and ids ignore case, and hyphen against underscore. */
        public Builder option(String key, String value) {
            // The latest setting goes last, where it also wins over other spellings of its key.
            values.remove(key);
            values.put(Objects.requireNonNull(key, "key"), Objects.requireNonNull(value, key));
            for (Iterator<ComponentKind<?>> kinds = instances.keySet().iterator(); kinds.hasNext(); ) {
                if (kinds.next().key().equals(key)) {
                    kinds.remove();
                }
            }
            return this;
        }

        /** Sets options that are each written as {@code key=value}. */
        public Builder options(String... settings) {
            for (String setting : settings) {
                int sign = setting.indexOf('=');
                if (sign < 1) {
                    throw new IllegalArgumentException("'" + setting + "' is not of the form key=value");
                }
                option(
                        setting.substring(0, sign).strip(),
                        setting.substring(sign + 1).strip());
            }
            return this;
        }

        /** Adds a listener. */
        public Builder listener(IterationListener listener) {
            listeners.add(Objects.requireNonNull(listener, "listener"));
            return this;
        }

        /** Looks up ids among these plugins, rather than discovering them anew. */
        public Builder plugins(Plugins plugins) {
            this.plugins = plugins;
            return this;
        }

        /**
         * Checks the choices and builds the solver.
         *
         * @throws RefusedException if the components cannot work together, or a setting would be ignored
         * @throws IllegalArgumentException for an unknown id or key, or a value out of range
         */
        public Solver build() {
            Plugins installed = plugins != null ? plugins : Plugins.discover();
            return new Solver(new Setup(new Choices(installed.catalog, values, instances), listeners));
        }
    }
}
