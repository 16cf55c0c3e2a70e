package org.sqp4j.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.sqp4j.linalg.SparseMatrix;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.QpSolution;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.QpSolver.Capability;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.spi.QuadraticProgram;
import org.sqp4j.spi.Resources;
import org.sqp4j.testkit.PlantedProgram.Sides;

/**
 * The contract of a {@link QpSolver}: on seeded random programs of each kind that its capabilities promise, its answers
 * meet the optimality conditions to 1e-6. Whole solves use it in {@code line-search-sqp} with {@code damped-bfgs}.
 */
public abstract class QpSolverContract extends ComponentContract<QpSolver> {
    private static final int PROGRAMS = 12;

    /** Tests this solver, with any options written as {@code key=value}. */
    protected QpSolverContract(QpSolver solver, String... options) {
        super(
                ComponentKind.QP_SOLVER,
                solver,
                builder -> builder.algorithm("line-search-sqp")
                        .hessian("damped-bfgs")
                        .qpSolver(solver),
                options);
    }

    /** A check of one program, drawn at random. */
    interface Check {
        void run(Resources resources, int size, Random random);
    }

    @Override
    List<Clause> clauses() {
        List<Clause> clauses = new ArrayList<>(List.of(
                clause("solves strictly convex programs", this::checkConvex),
                clause("takes dependent and surplus equalities", this::checkDependent),
                clause("ignores rows with no finite side", this::checkAbsentRows),
                clause("takes the Hessian's shift and rank-one terms into account", this::checkTerms),
                clause("follows values that change between solves", this::checkChanges),
                clause("takes any guess as a warm start", this::checkGuesses),
                clause("finds inconsistent rows infeasible", this::checkInconsistent),
                clause("solves indefinite programs, or does not claim to", this::checkIndefinite)));
        if (can(Capability.INEQUALITIES)) {
            clauses.add(clause("solves programs with many rows through one point", this::checkDegenerate));
            clauses.add(once("runs the checkpoint", 60, this::checkCheckpoint));
        }
        if (can(Capability.SEMIDEFINITE)) {
            clauses.add(clause("solves semidefinite and linear programs", this::checkSemidefinite));
            clauses.add(clause("finds a falling ray unbounded", this::checkUnbounded));
        }
        if (can(Capability.SPARSE)) {
            clauses.add(once("solves a program too large for full matrices", 4000, this::checkSparse));
        }
        return clauses;
    }

    final Clause clause(String rule, Check check) {
        return new Clause(
                rule,
                () -> host.withResources(resources -> {
                    Random random = new Random(1);
                    for (int size = 1; size <= PROGRAMS; size++) {
                        check.run(resources, size, random);
                    }
                }));
    }

    private Clause once(String rule, int size, Check check) {
        return new Clause(rule, () -> host.withResources(resources -> check.run(resources, size, new Random(1))));
    }

    private void checkConvex(Resources resources, int size, Random random) {
        requireSolves(convex(size, size / 2, random).plant(hardest()), resources);
    }

    private void checkDependent(Resources resources, int size, Random random) {
        PlantedProgram planted = convex(size, size + 2, random);
        requireSolves(planted.plant(Sides.EQUALITIES), resources);
        planted.setRows(Dense.random(size + 2, size / 2, random).times(Dense.random(size / 2, size, random)));
        requireSolves(planted.plant(Sides.EQUALITIES), resources);
    }

    private void checkAbsentRows(Resources resources, int size, Random random) {
        requireSolves(convex(size, size, random).plant(Sides.SOME_ABSENT), resources);
    }

    private void checkTerms(Resources resources, int size, Random random) {
        SymmetricMatrix hessian = new SymmetricMatrix(Sparsity.ofRows(size, new int[size][0]), 2);
        hessian.setShift(2);
        Arrays.setAll(hessian.term(0), j -> random.nextGaussian());
        Arrays.fill(hessian.term(1), 1);
        hessian.termWeights()[0] = 3;
        hessian.termWeights()[1] = -1.0 / size;
        PlantedProgram planted = new PlantedProgram(hessian, new SparseMatrix(Sparsity.dense(size / 2, size)), random);
        planted.setRows(Dense.random(size / 2, size, random));
        requireSolves(planted.plant(hardest()), resources);
    }

    private void checkChanges(Resources resources, int size, Random random) {
        PlantedProgram planted = convex(size, size / 2, random).plant(hardest());
        QpSolver.Workspace workspace = component.create(planted.program, resources);
        QpSolution solution = new QpSolution(planted.program);
        requireSolves(planted, workspace, solution);
        requireSolves(planted.plant(hardest()), workspace, solution);
        planted.setHessian(definite(size, random));
        requireSolves(planted.plant(hardest()), workspace, solution);
        planted.setRows(Dense.random(size / 2, size, random));
        requireSolves(planted.plant(hardest()), workspace, solution);
    }

    private void checkGuesses(Resources resources, int size, Random random) {
        PlantedProgram planted = convex(size, size / 2, random).plant(hardest());
        QpSolution guess = new QpSolution(planted.program);
        QpSolution.Activity[] activities = QpSolution.Activity.values();
        Arrays.setAll(guess.x(), j -> 10 * random.nextGaussian());
        Arrays.setAll(guess.rowActivity(), i -> activities[random.nextInt(activities.length)]);
        Arrays.setAll(guess.boundActivity(), j -> activities[random.nextInt(activities.length)]);
        requireSolves(planted, component.create(planted.program, resources), guess);
    }

    private void checkInconsistent(Resources resources, int size, Random random) {
        PlantedProgram planted = convex(size, 2, random);
        planted.setRows(new Dense(2, size, (i, j) -> 1 + j));
        QuadraticProgram program = planted.plant(Sides.EQUALITIES).program;
        program.rowLower()[1] += 1;
        program.rowUpper()[1] += 1;
        requireVerdict(Verdict.INFEASIBLE, program, resources);
        if (can(Capability.INEQUALITIES)) {
            program.rowLower()[0] = Double.NEGATIVE_INFINITY;
            program.rowUpper()[1] = Double.POSITIVE_INFINITY;
            requireVerdict(Verdict.INFEASIBLE, program, resources);
        }
    }

    private void checkIndefinite(Resources resources, int size, Random random) {
        Dense hessian = Dense.gram(size, size / 2, random).shifted(-1);
        // Without bounds, only a full set of equalities keeps the objective from falling for ever.
        boolean boxed = can(Capability.INEQUALITIES);
        PlantedProgram planted = new PlantedProgram(
                        hessian, Dense.random(boxed ? size / 2 : size, size, random), random)
                .plant(boxed ? Sides.BOXED : Sides.EQUALITIES);
        QpSolution solution = new QpSolution(planted.program);
        if (can(Capability.INDEFINITE)) {
            requireSolves(planted, resources);
        } else if (component.create(planted.program, resources).solve(solution) == Verdict.SOLVED) {
            Optimality.require(planted.withCurvedRows, solution);
        }
    }

    private void checkDegenerate(Resources resources, int size, Random random) {
        requireSolves(convex(size, 5 * size, random).plant(Sides.MIXED), resources);
    }

    private void checkCheckpoint(Resources resources, int size, Random random) {
        QuadraticProgram program = convex(size, size, random).plant(Sides.BOXED).program;
        Require.stoppedByCheckpoint(checkpoint -> component
                .create(program, host.withCheckpoint(resources, checkpoint))
                .solve(new QpSolution(program)));
    }

    private void checkSemidefinite(Resources resources, int size, Random random) {
        for (int rank : new int[] {size / 2, 0}) {
            PlantedProgram planted =
                    new PlantedProgram(Dense.gram(size, rank, random), Dense.random(size / 2, size, random), random);
            requireSolves(planted.plant(can(Capability.INEQUALITIES) ? Sides.BOXED : Sides.EQUALITIES), resources);
        }
    }

    /** The first variable has a slope, and neither curvature nor constraints. */
    private void checkUnbounded(Resources resources, int size, Random random) {
        Dense hessian = new Dense(size, size, (i, j) -> i > 0 && i.equals(j) ? 1 : 0);
        QuadraticProgram program = new PlantedProgram(hessian, Dense.random(0, size, random), random).program;
        Arrays.fill(program.gradient(), 1);
        requireVerdict(Verdict.UNBOUNDED, program, resources);
    }

    private void checkSparse(Resources resources, int size, Random random) {
        int[][] pairs = new int[size / 4][];
        Arrays.setAll(pairs, i -> new int[] {4 * i, 4 * i + 1});
        SparseMatrix rows = new SparseMatrix(Sparsity.ofRows(size, pairs));
        Arrays.setAll(rows.values(), entry -> random.nextDouble(1, 2));
        SymmetricMatrix hessian = Patterns.dominant(Patterns.lowerTriangle(size, random), random);
        requireSolves(new PlantedProgram(hessian, rows, random).plant(hardest()), resources);
    }

    private boolean can(Capability capability) {
        return component.capabilities().contains(capability);
    }

    final Sides hardest() {
        return can(Capability.INEQUALITIES) ? Sides.MIXED : Sides.EQUALITIES;
    }

    static PlantedProgram convex(int size, int rows, Random random) {
        return new PlantedProgram(definite(size, random), Dense.random(rows, size, random), random);
    }

    private static Dense definite(int size, Random random) {
        return Dense.gram(size, size, random).shifted(1);
    }

    private void requireSolves(PlantedProgram planted, Resources resources) {
        requireSolves(planted, component.create(planted.program, resources), new QpSolution(planted.program));
    }

    static void requireSolves(PlantedProgram planted, QpSolver.Workspace workspace, QpSolution solution) {
        double[] before = planted.snapshot();
        requireVerdict(Verdict.SOLVED, workspace.solve(solution), planted.program);
        Require.unchanged(before, planted.snapshot(), "the program");
        Optimality.require(planted.withCurvedRows, solution);
    }

    private void requireVerdict(Verdict expected, QuadraticProgram program, Resources resources) {
        requireVerdict(expected, component.create(program, resources).solve(new QpSolution(program)), program);
    }

    static void requireVerdict(Verdict expected, Verdict actual, QuadraticProgram program) {
        Require.that(
                actual == expected,
                "a program of " + program.variableCount() + " variables and " + program.rowCount() + " rows ended as "
                        + actual + " and not " + expected);
    }
}
