package org.sqp4j.algorithms.shared.onesided;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqp4j.Problem;
import org.sqp4j.RefusedException;
import org.sqp4j.Result;
import org.sqp4j.Solver;
import org.sqp4j.spi.LineSearch;
import org.sqp4j.spi.Resources;

/** The papers' methods under other line searches, and with other parameters. */
class SearchesTest {
    private static List<Double> objectives(Solver.Builder builder, String name) {
        List<Double> objectives = new ArrayList<>();
        Result result = builder.listener(iteration -> objectives.add(iteration.objective()))
                .build()
                .solve(Runs.named(name).problem());
        assertThat(Runs.solves(result, Runs.named(name)))
                .as(name + ": " + result)
                .isTrue();
        return objectives;
    }

    @ParameterizedTest
    @CsvSource({
        "parametric-eqp, armijo",
        "parametric-eqp, golden-section",
        "feasible-eqp, armijo",
        "feasible-eqp, golden-section",
        "perturbed-sqcqp, armijo",
        "perturbed-sqcqp, golden-section",
        "modified-penalty, armijo",
        "modified-penalty, golden-section",
        "modified-penalty, watchdog"
    })
    void aChosenSearchTakesItsOwnPathToTheOptimum(String algorithm, String search) {
        List<Double> own = new ArrayList<>();
        List<Double> chosen = new ArrayList<>();
        for (String name : List.of("hs001", "hs029", "hs038", "hs100")) {
            own.addAll(objectives(Runs.solver(algorithm), name));
            chosen.addAll(objectives(Runs.solver(algorithm, "line_search=" + search), name));
        }
        assertThat(chosen).isNotEqualTo(own);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hs006", "hs007", "hs027", "hs039", "hs071"})
    void theWatchdogCopesWithARisingWeightOnTheEqualities(String name) {
        objectives(Runs.solver("modified-penalty", "line_search=watchdog", "equalities=parametric"), name);
    }

    @Test
    void aSearchThatAsksNoQuestionsCannotBreakFeasibility() {
        LineSearch reckless = new LineSearch() {
            @Override
            public String id() {
                return "reckless";
            }

            @Override
            public String description() {
                return "Takes the first point that it is allowed to";
            }

            @Override
            public Search create(Resources resources) {
                return path -> {
                    for (double length = 1; length >= path.minimumLength(); length /= 2) {
                        path.tryLength(length);
                        if (path.take()) {
                            return true;
                        }
                    }
                    return false;
                };
            }
        };
        List<Double> objectives = new ArrayList<>();
        Problem problem = Runs.named("hs100").problem();
        Runs.solver("feasible-eqp")
                .lineSearch(reckless)
                .listener(iteration -> {
                    assertThat(iteration.violation()).isZero();
                    objectives.add(iteration.objective());
                })
                .build()
                .solve(problem);
        assertThat(objectives).hasSizeGreaterThan(5).isSortedAccordingTo(Comparator.reverseOrder());
    }

    @ParameterizedTest
    @CsvSource({
        "parametric-eqp, hs007, c0=10 epsilon=10 tau=2.9 xi=0.5 alpha=0.49",
        "parametric-eqp, hs100, sigma=100",
        "feasible-eqp, hs100, epsilon0=10 nu=0.9 rho=0.01 tau=2.9 alpha=0.01",
        "modified-penalty, hs010, sigma0=100",
        "modified-penalty, hs100, tau=2.9 xi=0.9 beta=0.49 rho=0.01 gamma=0.9",
        "perturbed-sqcqp, hs001, gamma=5 nu0=0.1 sigma0=0.01 c=1000 tau=3 alpha=0.49 beta=0.1 eta=0.9 theta=0.1"
    })
    void eachParameterChangesThePathAndNotTheOptimum(String algorithm, String name, String settings) {
        String prefix = algorithm.replaceAll("modified-|perturbed-|-eqp", "") + "_";
        List<Double> byDefault = objectives(Runs.solver(algorithm), name);
        for (String setting : settings.split(" ", -1)) {
            assertThat(objectives(Runs.solver(algorithm, prefix + setting), name))
                    .as(setting)
                    .isNotEqualTo(byDefault);
        }
    }

    @Test
    void thePapersContractionIsRefusedBesideAnotherSearch() {
        assertThatThrownBy(() -> Runs.solver("perturbed-sqcqp", "sqcqp_beta=0.1", "line_search=armijo")
                        .build())
                .isInstanceOf(RefusedException.class)
                .hasMessageContainingAll("sqcqp_beta", "line_search");
    }
}
