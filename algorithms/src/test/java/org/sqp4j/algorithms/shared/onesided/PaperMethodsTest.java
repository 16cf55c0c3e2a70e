package org.sqp4j.algorithms.shared.onesided;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sqp4j.model.Functions.log;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqp4j.Problem;
import org.sqp4j.RefusedException;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.Status;
import org.sqp4j.model.Constraint;
import org.sqp4j.model.Model;
import org.sqp4j.model.Variable;

/** What the four methods have in common, as a user meets it. */
class PaperMethodsTest {
    static final List<String> ALL = List.of("parametric-eqp", "feasible-eqp", "modified-penalty", "perturbed-sqcqp");

    private static Solver takingEqualities(String algorithm) {
        Solver.Builder builder = Runs.solver(algorithm);
        return (algorithm.equals("parametric-eqp") ? builder : builder.option("equalities", "parametric")).build();
    }

    private static void assertSolves(Solver solver, String... names) {
        for (String name : names) {
            Result result = solver.solve(Runs.named(name).problem());
            assertThat(result.violation()).as(name).isLessThan(1e-6);
            assertThat(result.objective()).as(name).isCloseTo(Runs.named(name).optimum(), within(1e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"feasible-eqp", "modified-penalty", "perturbed-sqcqp"})
    void equalitiesAreRefusedWithTheWayOut(String algorithm) {
        assertThatThrownBy(() ->
                        Runs.solver(algorithm).build().solve(Runs.named("hs071").problem()))
                .isInstanceOf(RefusedException.class)
                .hasMessageContainingAll(algorithm, "1 equality", "equalities=parametric");
    }

    @ParameterizedTest
    @FieldSource("ALL")
    void theParametricFormSolvesProblemsWithEqualities(String algorithm) {
        assertSolves(takingEqualities(algorithm), "hs007", "hs014", "hs028", "hs039", "hs042", "hs063", "hs071");
    }

    /** The multiplier of 3000 is far above the first weight, and the start may be on either side of the equality. */
    @ParameterizedTest
    @FieldSource("ALL")
    void theWeightRisesAsNeededAndMultipliersAreShadowPrices(String algorithm) {
        for (double start : new double[] {-2, 5}) {
            Model model = new Model();
            Variable x = model.variable("x").start(start);
            Variable y = model.variable("y").start(start);
            model.maximize(x.square().plus(y.square()).times(-1000));
            Constraint sum = model.constrain("sum", x.plus(y).equalTo(3));
            Result result = takingEqualities(algorithm).solve(model.problem());
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(result.multiplier(sum)).isCloseTo(-3000, within(0.1));
        }
    }

    @ParameterizedTest
    @FieldSource("ALL")
    void fixedVariablesRangesAndUndefinedTrialsNeedNoOption(String algorithm) {
        Model model = new Model();
        Variable x = model.variable("x").start(0.3);
        Variable y = model.variable("y").start(9);
        Variable fixed = model.variable("fixed").bounds(2, 2).start(2);
        model.minimize(x.times(50).minus(log(x)).plus(y.square()));
        Constraint range = model.constrain("range", y.times(fixed).between(2, 4));
        Result result = Runs.solver(algorithm).build().solve(model.problem());
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.x()).containsExactly(new double[] {0.02, 1, 2}, within(1e-5));
        assertThat(result.multiplier(range)).isCloseTo(1, within(1e-4));
    }

    @ParameterizedTest
    @FieldSource("ALL")
    void disjointDiscsAreInfeasible(String algorithm) {
        Model model = new Model();
        Variable x = model.variable("x").start(3);
        Variable y = model.variable("y").start(1);
        model.minimize(x.plus(y));
        model.constrain("left", x.plus(2).square().plus(y.square()).atMost(1));
        model.constrain("right", x.minus(2).square().plus(y.square()).atMost(1));
        assertThat(Runs.solver(algorithm).build().solve(model.problem()).status())
                .isEqualTo(Status.INFEASIBLE);
    }

    @ParameterizedTest
    @FieldSource("ALL")
    void repeatedRowsDoNoHarm(String algorithm) {
        Model model = new Model();
        Variable x = model.variable("x").bounds(0, 1);
        Variable y = model.variable("y").bounds(0, 1);
        model.minimize(x.minus(3).square().plus(y.minus(2).square()));
        model.constrain("once", x.plus(y).atMost(1));
        model.constrain("twice", x.plus(y).times(2).atMost(2));
        Result result = Runs.solver(algorithm).build().solve(model.problem());
        assertThat(result.objective()).isCloseTo(8, within(1e-5));
    }

    @ParameterizedTest
    @FieldSource("ALL")
    void thePrintedFormSolvesEasyProblems(String algorithm) {
        assertSolves(Runs.solver(algorithm, "safeguards=false").build(), "hs005", "hs011", "hs043");
    }

    @ParameterizedTest
    @ValueSource(strings = {"parametric-eqp", "feasible-eqp", "modified-penalty"})
    void anyHessianUpdateAndBackendWillDo(String algorithm) {
        for (String hessian : List.of("damped-bfgs", "bfgs", "lbfgs", "sr1", "exact", "augmented")) {
            for (String backend : List.of("ejml", "ojalgo")) {
                assertSolves(
                        Runs.solver(algorithm).hessian(hessian).backend(backend).build(), "hs012", "hs043", "hs076");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "parametric-eqp, qp_solver=active-set",
        "parametric-eqp, qp_solver=goldfarb-idnani",
        "parametric-eqp, qp_solver=interior-point",
        "feasible-eqp, qp_solver=equality",
        "feasible-eqp, qp_solver=active-set",
        "feasible-eqp, qp_solver=goldfarb-idnani",
        "feasible-eqp, qp_solver=interior-point",
        "modified-penalty, qp_solver=interior-point",
        "modified-penalty, merit=max",
        "perturbed-sqcqp, backend=ojalgo",
        "perturbed-sqcqp, hessian=exact"
    })
    void otherPartsThatFitAreUsed(String algorithm, String option) {
        assertSolves(Runs.solver(algorithm, option).build(), "hs012", "hs043", "hs065", "hs076");
    }

    @ParameterizedTest
    @CsvSource({
        "modified-penalty, qp_solver=goldfarb-idnani, active-set",
        "modified-penalty, qp_solver=equality, interior-point",
        "perturbed-sqcqp, qp_solver=active-set, interior-point",
        "perturbed-sqcqp, hessian=damped-bfgs, exact",
        "feasible-eqp, merit=l1, no violation to weigh",
        "parametric-eqp, merit=max, no violation to weigh",
        "perturbed-sqcqp, line_search=watchdog, golden-section",
        "feasible-eqp, line_search=watchdog, must be feasible",
        "modified-penalty, merit=l1, only the largest violation",
        "feasible-eqp, penalty_rho=0.5, algorithm=modified-penalty"
    })
    void partsThatDoNotFitAreRefused(String algorithm, String option, String advice) {
        assertThatThrownBy(() -> Runs.solver(algorithm, option).build())
                .isInstanceOf(RefusedException.class)
                .hasMessageContainingAll(option, advice);
    }

    @Test
    void blackBoxesAreDifferencedOrRefused() {
        Problem blackBox = Problem.builder(2)
                .minimize(v -> Math.exp(v[0]) + Math.exp(v[1]))
                .atLeast(v -> v[0] + v[1], 2)
                .start(3, -2)
                .build();
        for (String algorithm : List.of("parametric-eqp", "modified-penalty")) {
            assertThat(Runs.solver(algorithm).build().solve(blackBox).objective())
                    .isCloseTo(2 * Math.E, within(1e-5));
        }
        for (Solver.Builder builder : List.of(
                Runs.solver("perturbed-sqcqp", "hessian=exact"), Runs.solver("modified-penalty", "hessian=exact"))) {
            assertThatThrownBy(() -> builder.build().solve(blackBox))
                    .isInstanceOf(RefusedException.class)
                    .hasMessageContaining("second derivatives");
        }
    }
}
