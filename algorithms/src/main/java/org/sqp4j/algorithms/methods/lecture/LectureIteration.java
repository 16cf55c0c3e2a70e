package org.sqp4j.algorithms.methods.lecture;

import org.sqp4j.BuiltIn;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.Algorithm;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Configuration;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.LineSearch;
import org.sqp4j.spi.MeritFunction;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.QpSolver.Verdict;
import org.sqp4j.spi.Run;
import org.sqp4j.spi.StepAcceptance;
import org.sqp4j.toolkit.MeritPath;
import org.sqp4j.toolkit.SecondOrderCorrection;
import org.sqp4j.toolkit.Subproblem;
import org.sqp4j.toolkit.SubproblemParts;

/**
 * The plain method, {@code safeguards=false}, of Krishna R. Pattipati's Lecture 11, "Successive Quadratic Programming
 * (SQP) Methods" (ECE 6437, University of Connecticut, 2009). The steps have the numbers of its quasi-Newton version. Its
 * Newton version has the same first four, and evaluates the Hessian in place of Step 5.
 */
public final class LectureIteration implements Algorithm.Method {
    /** The price of the artificial variables, relative to the gradient. */
    private static final double ELASTIC_WEIGHT = 10;

    private final String name;
    private final SubproblemParts parts;
    private final StepAcceptance acceptance;
    private final MeritFunction merit;
    private final LineSearch lineSearch;
    private final boolean corrects;

    /** Takes the user's parts, and otherwise the lecture's. */
    public LectureIteration(Configuration given, String method) {
        Configuration configuration = given.withDefault(BuiltIn.Keys.SECOND_ORDER_CORRECTION, "false")
                .withDefault(BuiltIn.Keys.SHORTEST_CORRECTION, "true")
                .withDefault(BuiltIn.Keys.BFGS_RESCALE, "false")
                .withDefault(BuiltIn.Keys.FULL_STEP_FIRST, "false");
        parts = SubproblemParts.from(configuration);
        acceptance = configuration.component(ComponentKind.ACCEPTANCE, BuiltIn.Acceptances.MERIT);
        boolean byMerit = acceptance.isMeritBased();
        merit = byMerit
                ? configuration.component(ComponentKind.MERIT, BuiltIn.Merits.L1)
                : configuration.installed(ComponentKind.MERIT, BuiltIn.Merits.L1);
        lineSearch = configuration.component(
                ComponentKind.LINE_SEARCH,
                byMerit ? BuiltIn.LineSearches.GOLDEN_SECTION : BuiltIn.LineSearches.ARMIJO,
                candidate -> byMerit || !candidate.needsMerit(),
                "it compares merit values, and acceptance=" + acceptance.id() + " has none");
        corrects = configuration.option(SecondOrderCorrection.OPTION);
        configuration.option(SecondOrderCorrection.SHORTEST);
        name = method + (byMerit ? " merit=" + merit.id() : " acceptance=" + acceptance.id()) + " line_search="
                + lineSearch.id();
    }

    @Override
    public Outcome solve(Run run) {
        SubproblemParts.Chosen chosen = parts.choose(run.shape());
        run.describe(chosen.describe(name));
        // Step 1: the start, and the first matrix B.
        Nlp problem = run.prepare(Run.Preparation.UNSCALED);
        Iterate start = run.start();
        Subproblem step = new Subproblem(run, problem, chosen, start);
        if (!step.begin(start)) {
            return Outcome.UNDEFINED;
        }
        MeritPath path = new MeritPath(step, start, merit, acceptance);
        path.setCorrecting(corrects);
        path.setSafeguarded(false);
        LineSearch.Search search = lineSearch.create(run);
        while (true) {
            // Step 2: the quadratic program gives d and the next multipliers.
            if (solveSubproblem(step, path.current()) != Verdict.SOLVED) {
                return Outcome.stalled("the subproblem could not be solved");
            }
            // Where d vanishes there is nothing to search, and Step 4 comes at once.
            if (step.isNearlyStationary() && run.check(path.current().x(), step.multipliers())) {
                return Outcome.CONVERGED;
            }
            // Step 3: the step size that minimizes the merit function f + cP along d.
            if (!path.follow(merit) || !search.search(path)) {
                return Outcome.stalled("the line search found no better point");
            }
            // Step 4: the test for convergence.
            if (run.report(path.current().x(), path.current().multipliers(), path.length())) {
                return Outcome.CONVERGED;
            }
            // Step 5: the update of B.
            if (!step.hessian().update(path.previous(), path.current())) {
                return Outcome.UNDEFINED;
            }
        }
    }

    /** The lecture adds artificial variables to an inconsistent program, and wants a B with which d descends. */
    private static Verdict solveSubproblem(Subproblem step, Iterate current) {
        step.linearizeAt(current, Double.POSITIVE_INFINITY);
        Verdict verdict = step.solve();
        if (verdict == Verdict.INFEASIBLE && step.hasElasticMode()) {
            double unit = 1 + Vectors.maxNorm(current.gradient(), current.x().length);
            verdict = step.solveElastic(ELASTIC_WEIGHT * unit);
        }
        while (verdict == Verdict.SOLVED && step.curvature() < 0) {
            verdict = step.solveMoreConvex();
        }
        return verdict;
    }
}
