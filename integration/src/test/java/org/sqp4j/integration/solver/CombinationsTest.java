package org.sqp4j.integration.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sqp4j.Derivatives;
import org.sqp4j.Plugins;
import org.sqp4j.Problem;
import org.sqp4j.RefusedException;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.testproblems.TestProblem;
import org.sqp4j.testproblems.TestProblems;

class CombinationsTest {
    private static final Plugins PLUGINS = Plugins.discover();
    private static final List<TestProblem> PROBLEMS = Stream.of("hs007", "hs035", "hs071")
            .map(name -> TestProblems.find(name).orElseThrow())
            .toList();

    private static List<String> product(String prefix, ComponentKind<?>... kinds) {
        List<String> settings = List.of(prefix);
        for (ComponentKind<?> kind : kinds) {
            settings = settings.stream()
                    .flatMap(s -> PLUGINS.list(kind).stream().map(part -> s + " " + kind.key() + "=" + part.id()))
                    .toList();
        }
        return settings;
    }

    static List<String> subproblems() {
        return product("max_iterations=500", ComponentKind.QP_SOLVER, ComponentKind.HESSIAN, ComponentKind.BACKEND);
    }

    @ParameterizedTest
    @MethodSource("subproblems")
    void everyCombinationSolvesOrIsRefusedWithAReason(String subproblem) {
        List<String> all = new ArrayList<>();
        all.addAll(product("algorithm=line-search-sqp", ComponentKind.MERIT, ComponentKind.LINE_SEARCH));
        all.addAll(product("algorithm=line-search-sqp", ComponentKind.ACCEPTANCE, ComponentKind.LINE_SEARCH));
        all.addAll(product("algorithm=filter-sqp", ComponentKind.ACCEPTANCE));
        int solved = 0;
        for (String globalization : all) {
            for (TestProblem known : PROBLEMS) {
                String settings = globalization + " " + subproblem;
                try {
                    Result result = build(settings).solve(known.problem());
                    assertThat(result.isOptimal() && known.isLocalOptimum(result.objective(), 1e-5))
                            .as("%s on %s: %s", settings, known.name(), result)
                            .isTrue();
                    solved++;
                } catch (RefusedException refusal) {
                    assertThat(refusal.getMessage()).containsAnyOf("Choose from", "; use ");
                    assertThat(settings).containsAnyOf("qp_solver=equality", "acceptance=f");
                }
            }
        }
        assertThat(solved).isPositive();
    }

    private static Solver build(String settings) {
        return Solver.builder()
                .plugins(PLUGINS)
                .options(settings.split(" ", -1))
                .build();
    }

    @Test
    void aPartThatWouldBeIgnoredIsRefused() {
        assertThatThrownBy(() -> build("algorithm=feasible-eqp acceptance=filter"))
                .isInstanceOf(RefusedException.class)
                .hasMessageContainingAll("acceptance=filter would be ignored", "algorithm=line-search-sqp");
        assertThatThrownBy(() -> build("hessian=exact lbfgs_memory=3")).hasMessageContaining("hessian=lbfgs");
    }

    @Test
    void aMissingHessianIsRefusedBeforeAnyEvaluation() {
        Problem untouchable = Problem.builder(1)
                .minimize(x -> {
                    throw new AssertionError("evaluated");
                })
                .build();

        assertThatThrownBy(() -> build("hessian=exact").solve(untouchable))
                .isInstanceOf(RefusedException.class)
                .hasMessageContainingAll("second derivatives", "damped-bfgs");
    }

    @Test
    void aProblemTooLargeForDenseAlgebraIsRefusedAtOnce() {
        Problem large = new Rescaled(TestProblems.optimalControl(20_000).problem(), Derivatives.SECOND) {
            @Override
            public double objective(double[] x) {
                throw new AssertionError("evaluated");
            }
        };

        for (String settings : List.of("algorithm=line-search-sqp hessian=damped-bfgs", "qp_solver=active-set")) {
            assertThatThrownBy(() -> build(settings).solve(large))
                    .isInstanceOf(RefusedException.class)
                    .hasMessageContainingAll("above the limit of", "interior-point");
        }
    }

    @Test
    void autoChoosesByTraitsAndHonoursNamedParts() {
        Problem small = PROBLEMS.get(2).problem();
        Solver auto = Solver.defaults();

        assertThat(auto.solve(small).methods()).singleElement().asString().startsWith("filter-sqp");
        assertThat(auto.solve(new Rescaled(small, Derivatives.FIRST)).methods().get(0))
                .contains("damped-bfgs");
        assertThat(auto.solve(TestProblems.optimalControl(1000).problem())
                        .methods()
                        .get(0))
                .startsWith("interior-point");
        assertThat(build("merit=max").solve(small).methods().get(0)).contains("filter-sqp", "merit=max");
        assertThat(build("acceptance=funnel").solve(small).methods().get(0)).contains("acceptance=funnel");
    }

    @Test
    void autoAccountsForEveryMethodThatRan() {
        Problem infeasible = Case.named("infeasible-nonlinear").problem;

        Result all = Solver.defaults().solve(infeasible);
        Result first = build("algorithm=filter-sqp").solve(infeasible);

        assertThat(String.join(" ", all.methods())).contains("filter-sqp", "interior-point", "line-search-sqp");
        assertThat(all.objectiveEvaluations()).isGreaterThan(first.objectiveEvaluations());
    }

    @Test
    void lineSearchSqpTakesLargeSparseProblems() {
        TestProblem known = TestProblems.optimalControl(4000);

        Result result = build("algorithm=line-search-sqp").solve(known.problem());

        assertThat(result.isOptimal()).as("%s", result).isTrue();
        assertThat(known.isLocalOptimum(result.objective(), 1e-5)).isTrue();
    }
}
