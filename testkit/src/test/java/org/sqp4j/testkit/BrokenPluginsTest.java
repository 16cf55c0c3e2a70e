package org.sqp4j.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.sqp4j.Option;
import org.sqp4j.Plugins;
import org.sqp4j.RefusedException;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.Component;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.LineSearch;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.QcqpSolver;
import org.sqp4j.spi.QpSolution;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.QuadraticallyConstrainedProgram;
import org.sqp4j.spi.Run;
import org.sqp4j.spi.SearchPath;
import org.sqp4j.spi.SparseBackend;

/** Each test plants one typical fault in a sound plugin, and expects the clause about it to say what is wrong. */
class BrokenPluginsTest {
    private static final Plugins PLUGINS = Plugins.discover();

    private interface Fault {
        Object apply(Callable<Object> sound, Object[] arguments) throws Exception;
    }

    private static <T extends Component> T broken(ComponentKind<T> kind, String id, String method, Fault fault) {
        T sound = PLUGINS.list(kind).stream()
                .filter(component -> component.id().equals(id))
                .findFirst()
                .orElseThrow();
        return kind.type()
                .cast(wrap(sound, sound instanceof QcqpSolver ? QcqpSolver.class : kind.type(), method, fault));
    }

    /** Puts the fault in the method of that name, be it the component's own or that of an object which it creates. */
    private static Object wrap(Object target, Class<?> type, String name, Fault fault) {
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
            Callable<Object> sound = () -> {
                try {
                    return method.invoke(target, arguments);
                } catch (InvocationTargetException e) {
                    if (e.getCause() instanceof Error error) {
                        throw error;
                    }
                    throw (Exception) e.getCause();
                }
            };
            if (method.getName().equals(name)) {
                return fault.apply(sound, arguments);
            }
            boolean creates = Set.of("create", "configure", "analyze").contains(method.getName());
            return creates ? wrap(sound.call(), method.getReturnType(), name, fault) : sound.call();
        });
    }

    private static Fault returning(Object value) {
        return (sound, arguments) -> value;
    }

    private static Fault followedBy(Consumer<Object[]> damage) {
        return (sound, arguments) -> {
            Object result = sound.call();
            damage.accept(arguments);
            return result;
        };
    }

    private static void assertBreaks(Component component, String clause, String advice) {
        DynamicTest test = Contracts.of(component).stream()
                .filter(candidate -> candidate.getDisplayName().contains(clause))
                .findFirst()
                .orElseThrow();
        assertThatThrownBy(test.getExecutable()::execute)
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("=" + component.id(), clause, advice);
    }

    @Test
    void anIdWithSpaces() {
        assertBreaks(broken(ComponentKind.MERIT, "l1", "id", returning("My Merit")), "well-formed id", "hyphens");
    }

    @Test
    void anOptionThatTakesTheSolversKey() {
        Fault clash = returning(List.of(Option.ofDouble("tolerance", 0.1, 0, 1, "Mine.")));
        assertBreaks(broken(ComponentKind.MERIT, "l1", "options", clash), "options", "tolerance is the solver's own");
    }

    @Test
    void anUndeclaredOption() {
        assertBreaks(
                broken(ComponentKind.LINE_SEARCH, "watchdog", "options", returning(List.of())),
                "perfect step",
                "until options() lists it");
    }

    @Test
    void stateThatOutlivesASolve() {
        AtomicInteger searches = new AtomicInteger();
        Fault timidAtFirst = (sound, arguments) -> {
            SearchPath path = (SearchPath) arguments[0];
            return searches.incrementAndGet() < 30 ? path.tryLength(0.5) < 1e300 && path.take() : sound.call();
        };
        assertBreaks(broken(ComponentKind.LINE_SEARCH, "armijo", "search", timidAtFirst), "no state", "another course");
    }

    @Test
    void anAlgorithmThatClaimsSuccessAtOnce() {
        Algorithm idle = broken(ComponentKind.ALGORITHM, "filter-sqp", "solve", (sound, arguments) -> {
            ((Run) arguments[0]).prepare(Run.Preparation.SCALED);
            return Outcome.CONVERGED;
        });
        assertBreaks(idle, "solves the small problems", "fails the optimality check");
        assertBreaks(idle, "reports its iterations", "call run.report()");
    }

    @Test
    void anAlgorithmThatCatchesEverything() {
        Algorithm deaf = broken(ComponentKind.ALGORITHM, "filter-sqp", "solve", (sound, arguments) -> {
            try {
                return sound.call();
            } catch (RuntimeException e) {
                return Outcome.stalled("something went wrong");
            }
        });
        assertBreaks(deaf, "end a solve", "must not be caught");
        assertBreaks(deaf, "exception from the problem", "did not reach the caller");
    }

    @Test
    void anAlgorithmThatRefusesLate() {
        Fault late = followedBy(arguments -> {
            throw new RefusedException("not for me");
        });
        assertBreaks(broken(ComponentKind.ALGORITHM, "filter-sqp", "solve", late), "refuses", "run.shape()");
    }

    @Test
    void aQpSolverWithTheOtherSignConvention() {
        Fault flipped = followedBy(arguments -> {
            double[] y = ((QpSolution) arguments[0]).multipliers();
            Arrays.setAll(y, i -> -y[i]);
        });
        assertBreaks(broken(ComponentKind.QP_SOLVER, "active-set", "solve", flipped), "convex", "Hx + g - A'y - z");
    }

    @Test
    void aQpSolverThatOverstatesItsCapabilities() {
        Fault all = returning(EnumSet.allOf(QpSolver.Capability.class));
        assertBreaks(
                broken(ComponentKind.QP_SOLVER, "goldfarb-idnani", "capabilities", all), "indefinite", "NOT_CONVEX");
    }

    @Test
    void aQcqpSolverThatIgnoresQuadraticRows() {
        QpSolver linear = broken(ComponentKind.QP_SOLVER, "interior-point", "create", (sound, arguments) -> {
            arguments[0] = new QuadraticallyConstrainedProgram(((QuadraticallyConstrainedProgram) arguments[0]).base());
            return sound.call();
        });
        assertBreaks(linear, "quadratic rows", "is infeasible");
    }

    @Test
    void aHessianThatMisdescribesItself() {
        assertBreaks(
                broken(ComponentKind.HESSIAN, "exact", "isPositiveDefinite", returning(true)),
                "sound matrix",
                "not positive definite");
        assertBreaks(
                broken(ComponentKind.HESSIAN, "exact", "needsSecondDerivatives", returning(false)),
                "second derivatives",
                "evaluated the Hessian");
        assertBreaks(broken(ComponentKind.HESSIAN, "sr1", "isSparse", returning(true)), "sparse", "stores");
    }

    @Test
    void aMeritThatExaggeratesItsSlope() {
        Fault steep = (sound, arguments) -> 2 * (double) sound.call();
        assertBreaks(broken(ComponentKind.MERIT, "l1", "prepare", steep), "slope", "value() changes at the rate");
    }

    @Test
    void aMeritThatHidesItsUseOfMultipliers() {
        assertBreaks(
                broken(ComponentKind.MERIT, "augmented-lagrangian", "usesMultipliers", returning(false)),
                "depends on",
                "usesMultipliers() is false");
    }

    @Test
    void aSearchThatForgetsToTake() {
        assertBreaks(
                broken(ComponentKind.LINE_SEARCH, "armijo", "search", returning(true)), "perfect step", "take() has");
    }

    @Test
    void aSearchThatNeverGivesUp() {
        LineSearch endless = broken(ComponentKind.LINE_SEARCH, "armijo", "search", (sound, arguments) -> {
            SearchPath path = (SearchPath) arguments[0];
            for (double length = 1; ; length /= 2) {
                path.tryLength(length);
                if (path.isAcceptable()) {
                    return path.take();
                }
            }
        });
        assertBreaks(endless, "gives up", "minimumLength()");
    }

    @Test
    void aRuleThatAcceptsEverything() {
        assertBreaks(
                broken(ComponentKind.ACCEPTANCE, "filter", "accepts", returning(true)), "far worse", "accepted a step");
    }

    @Test
    void aCholeskyFactorWithLeftoversAboveTheDiagonal() {
        Fault untidy = followedBy(arguments -> ((double[]) arguments[0])[1] = 1);
        assertBreaks(broken(ComponentKind.BACKEND, "ejml", "cholesky", untidy), "LL'", "triangular");
    }

    @Test
    void aQrWithTheWrongSignForAColumnNearItsAxis() {
        Fault careless = (sound, arguments) -> {
            double[] matrix = (double[]) arguments[0];
            boolean nearAxis = Math.abs(matrix[(int) arguments[2]]) < 1e-8 * Math.abs(matrix[0]);
            sound.call();
            matrix[0] *= nearAxis ? -1 : 1;
            return null;
        };
        assertBreaks(broken(ComponentKind.BACKEND, "ejml", "qr", careless), "almost diagonal", "off the diagonal");
    }

    @Test
    void anEigensolverThatGivesUpOnEqualEntries() {
        Fault stuck = (sound, arguments) -> {
            double[] matrix = (double[]) arguments[0];
            return matrix[0] == matrix[1] ? false : sound.call();
        };
        assertBreaks(broken(ComponentKind.BACKEND, "ejml", "eigen", stuck), "repeated", "did not converge");
    }

    @Test
    void aBackendThatThrowsWhenInterrupted() {
        Fault waiting = (sound, arguments) -> {
            Thread.sleep(1);
            return sound.call();
        };
        assertBreaks(broken(ComponentKind.BACKEND, "ejml", "cholesky", waiting), "interrupted thread", "it threw");
        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void aSparseBackendThatSwallowsAnInterrupt() {
        Fault swallowing = followedBy(arguments -> Thread.interrupted());
        assertBreaks(
                broken(ComponentKind.SPARSE_BACKEND, "supernodal", "factor", swallowing),
                "interrupted thread",
                "cleared the interrupt flag");
    }

    @Test
    void aSparseBackendThatCountsNoNegatives() {
        assertBreaks(
                broken(ComponentKind.SPARSE_BACKEND, "supernodal", "negativeCount", returning(0)),
                "quasi-definite",
                "negativeCount()");
    }

    @Test
    void aSparseBackendThatCannotBeStopped() {
        SparseBackend deaf = broken(ComponentKind.SPARSE_BACKEND, "supernodal", "analyze", (sound, arguments) -> {
            arguments[2] = (Runnable) () -> {};
            return sound.call();
        });
        assertBreaks(deaf, "checkpoint", "a time limit could not stop it");
    }
}
