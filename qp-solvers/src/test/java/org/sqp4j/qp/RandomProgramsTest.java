package org.sqp4j.qp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sqp4j.qp.RandomPrograms.Trait.BANDED;
import static org.sqp4j.qp.RandomPrograms.Trait.DEGENERATE;
import static org.sqp4j.qp.RandomPrograms.Trait.DEPENDENT;
import static org.sqp4j.qp.RandomPrograms.Trait.EQUALITIES;
import static org.sqp4j.qp.RandomPrograms.Trait.ILL_CONDITIONED;
import static org.sqp4j.qp.RandomPrograms.Trait.INFEASIBLE;
import static org.sqp4j.qp.RandomPrograms.Trait.QUADRATIC;
import static org.sqp4j.qp.RandomPrograms.Trait.SCALED_ROWS;
import static org.sqp4j.qp.RandomPrograms.Trait.SEMIDEFINITE;
import static org.sqp4j.qp.RandomPrograms.Trait.SHORT_STEP;
import static org.sqp4j.qp.RandomPrograms.Trait.SMALL_OBJECTIVE;
import static org.sqp4j.qp.RandomPrograms.Trait.TINY;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqp4j.qp.RandomPrograms.Trait;
import org.sqp4j.spi.QcqpSolver;
import org.sqp4j.spi.QpSolution;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.QpSolver.Capability;
import org.sqp4j.spi.QpSolver.Verdict;

/** Every solver on every backend: cold, warm from its own solution, and warm from another program's. */
class RandomProgramsTest {
    private static final List<Set<Trait>> KINDS = List.of(
            EnumSet.noneOf(Trait.class),
            EnumSet.of(DEPENDENT, DEGENERATE),
            EnumSet.of(ILL_CONDITIONED, DEPENDENT),
            EnumSet.of(SCALED_ROWS, DEPENDENT, DEGENERATE),
            EnumSet.of(SMALL_OBJECTIVE, TINY),
            EnumSet.of(SHORT_STEP, DEGENERATE),
            EnumSet.of(SEMIDEFINITE),
            EnumSet.of(EQUALITIES, DEPENDENT),
            EnumSet.of(INFEASIBLE),
            EnumSet.of(INFEASIBLE, SEMIDEFINITE),
            EnumSet.of(INFEASIBLE, TINY, DEPENDENT),
            EnumSet.of(QUADRATIC),
            EnumSet.of(QUADRATIC, SEMIDEFINITE, DEGENERATE),
            EnumSet.of(QUADRATIC, INFEASIBLE),
            EnumSet.of(BANDED),
            EnumSet.of(BANDED, DEPENDENT, DEGENERATE),
            EnumSet.of(BANDED, INFEASIBLE),
            EnumSet.of(BANDED, QUADRATIC));

    static List<Arguments> cases() {
        List<Arguments> cases = new ArrayList<>();
        for (QpSolver solver : Backends.solvers()) {
            for (Set<Trait> kind : KINDS) {
                Set<Trait> traits = EnumSet.copyOf(kind);
                if (!solver.capabilities().contains(Capability.INEQUALITIES)) {
                    traits.add(EQUALITIES);
                }
                if (takes(solver, traits)) {
                    Backends.all().forEach(backends -> cases.add(Arguments.of(solver.id(), backends, traits)));
                }
            }
        }
        return cases;
    }

    private static boolean takes(QpSolver solver, Set<Trait> traits) {
        return (!traits.contains(QUADRATIC) || solver instanceof QcqpSolver)
                && (!traits.contains(SEMIDEFINITE) || solver.capabilities().contains(Capability.SEMIDEFINITE));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void meetsTheOptimalityConditions(String id, Backends backends, Set<Trait> traits) {
        QpSolver solver = Backends.solver(id);
        boolean large = traits.contains(BANDED);
        for (int seed = 0; seed < (large ? 2 : 16); seed++) {
            int size = large ? 130 : 2 + seed;
            int rowCount = large ? (traits.contains(QUADRATIC) ? 8 : 40) : seed * 7 % (2 * size);
            RandomPrograms random = new RandomPrograms(seed, size, rowCount, traits);
            QpSolver.Workspace workspace = traits.contains(QUADRATIC)
                    ? ((QcqpSolver) solver).create(random.withQuadraticRows, backends)
                    : solver.create(random.program, backends);
            QpSolution solution = new QpSolution(random.program);
            check(random, workspace, solution, traits, "cold, seed " + seed);
            check(random, workspace, solution, traits, "warm, seed " + seed);
            random.plant();
            check(random, workspace, solution, traits, "misled, seed " + seed);
        }
    }

    /** The objective draws the iterates so far out that the contradiction between the rows is lost in rounding. */
    @ParameterizedTest
    @ValueSource(ints = {16, 129, 144})
    void seesAContradictionBehindAnUnboundedObjective(int seed) {
        Set<Trait> traits = EnumSet.of(INFEASIBLE, SEMIDEFINITE);
        int size = 2 + seed % 20;
        for (String id : List.of("active-set", "interior-point")) {
            RandomPrograms random = new RandomPrograms(seed, size, seed * 7 % (2 * size), traits);
            QpSolver.Workspace workspace =
                    Backends.solver(id).create(random.program, Backends.all().get(0));
            QpSolution solution = new QpSolution(random.program);
            check(random, workspace, solution, traits, id);
            random.plant();
            check(random, workspace, solution, traits, id);
        }
    }

    private static void check(
            RandomPrograms random, QpSolver.Workspace workspace, QpSolution solution, Set<Trait> traits, String name) {
        Verdict verdict = workspace.solve(solution);
        assertThat(verdict).as(name).isEqualTo(traits.contains(INFEASIBLE) ? Verdict.INFEASIBLE : Verdict.SOLVED);
        if (verdict == Verdict.SOLVED) {
            double length = traits.contains(TINY) ? 1e-10 : traits.contains(SHORT_STEP) ? 1e-9 : 1;
            assertThat(Optimality.error(random.withQuadraticRows, solution, length))
                    .as(name)
                    .isLessThan(1e-9);
            if (!traits.contains(SEMIDEFINITE) && !traits.contains(ILL_CONDITIONED)) {
                // A short step is the difference of numbers near one, and inherits their rounding errors.
                double tolerance = traits.contains(SHORT_STEP) ? 1e-11 : 1e-8 * length;
                assertThat(solution.x()).as(name).containsExactly(random.solution, within(tolerance));
            }
        }
    }
}
