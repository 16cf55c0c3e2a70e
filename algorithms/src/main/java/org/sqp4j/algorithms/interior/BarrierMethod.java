package org.sqp4j.algorithms.interior;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.linalg.SymmetricMatrix;
import org.sqp4j.linalg.Vectors;
import org.sqp4j.spi.HessianUpdate;
import org.sqp4j.spi.Iterate;
import org.sqp4j.spi.KktSystem;
import org.sqp4j.spi.Nlp;
import org.sqp4j.spi.Outcome;
import org.sqp4j.spi.Run;
import org.sqp4j.spi.SparseBackend;
import org.sqp4j.spi.StepAcceptance;

final class BarrierMethod {
    private final Run run;
    private final Nlp problem;
    private final Bounds bounds;
    private final boolean exact;
    private final HessianUpdate.Estimate hessian;
    private final NewtonSystem system;
    private final InertiaCorrection correction;
    private final BarrierParameter mu;
    private final StepSearch search;
    private final Direction direction;
    private final Direction predictor;
    private final double[] gradient;
    private @Nullable Restoration restoration;
    private BarrierPoint current;
    private BarrierPoint trial;
    private double ruleMu = Double.NaN;
    private double leastShift;
    private int negligibleSteps;
    private int shortSteps;
    private int cutSteps;
    private int it; int idle; double anchor, anchorViolation = 1e300; private final boolean linearRows; private int extra;
    private int feasibleRestorations;

    BarrierMethod(
            Run run,
            Nlp problem,
            HessianUpdate update,
            StepAcceptance acceptance,
            SparseBackend backend,
            boolean adaptive) {
        this.run = run;
        this.problem = problem;
        bounds = new Bounds(problem);
        linearRows = !hasNonlinear(false);
 exact = update.needsSecondDerivatives();
        hessian = update.create(problem, run);
        system = new NewtonSystem(
                bounds,
                new KktSystem(backend, hessian.matrix().pattern(), problem.jacobianSparsity(), run::checkpoint));
        correction = new InertiaCorrection(system);
        mu = new BarrierParameter(adaptive && bounds.count > 0);
        search = new StepSearch(bounds, system, mu, acceptance.create(run));
        direction = new Direction(bounds);
        predictor = new Direction(bounds);
        gradient = new double[bounds.variableCount];
        current = new BarrierPoint(bounds, run.start());
        trial = new BarrierPoint(bounds, new Iterate(problem));
    }

    Outcome solve(double initialBarrier) {
        if (run.check(current.iterate.x(), current.iterate.multipliers())) {
            return Outcome.CONVERGED;
        }
        if (!start(initialBarrier)) {
            return Outcome.UNDEFINED;
        }
        while (true) {
            mu.review(current, negligibleSteps > 0, correction.shift > 0, search.halvings, search.length, -search.slope);
system.keeps = !mu.convex || T.b("keepqp", 0);
system.hold = T.b("hold", 1) && !linearRows && mu.dualError > T.g("holdr", 1e3) * mu.primalError && current.multiplierScale() > T.g("holdy", 0) && Vectors.maxNorm(current.iterate.multipliers(), bounds.rowCount) > 1e2 && run.isFeasible(current.iterate.x());
            boolean stuck = !mu.convex && shortSteps >= T.g("short", 10) && !run.isFeasible(current.iterate.x());
            double f = current.iterate.objective();
if (Math.abs(f - anchor) > 1e-7 * Math.abs(f) || current.violation < 0.5 * anchorViolation) { anchor = f; anchorViolation = Math.min(anchorViolation, current.violation); idle = 0; }
if (++idle > T.g("idle", 30)) { stuck = true; idle = 0; }
if (!stuck && step()) {
                BarrierPoint previous = current;
                current = trial;
                trial = previous;
                if (T.LOG)
                    System.out.printf(
                            "%4d f %.8e pr %.1e du %.1e cp %.1e mu %.1e%s sh %.1e so %.0e len %.1e h%d dl %.1e |d| %.1e |y| %.1e nf %d%n",
                            ++it,
                            current.iterate.objective(),
                            current.primalError(),
                            current.dualError(1),
                            current.complementarity(),
                            mu.value,
                            mu.free ? "f" : " ",
                            correction.shift,
                            correction.softness,
                            search.length,
                            search.halvings,
                            direction.dualLength(1),
                            Vectors.maxNorm(direction.primal, bounds.variableCount),
                            Vectors.maxNorm(current.iterate.multipliers(), bounds.rowCount),
                            system.factorizations);
                if (run.report(current.iterate.x(), current.iterate.multipliers(), search.length) ) {
 if (current.complementarity() * bounds.count <= 1e-6 * Math.max(T.g("gapfloor", 1), Math.abs(current.iterate.objective())) || extra++ >= T.g("extra", 3)) return Outcome.CONVERGED; }
                negligibleSteps = search.negligible ? negligibleSteps + 1 : 0;
                shortSteps = search.length < T.g("shortlen", 1e-2) && current.violation > 0.9 * previous.violation
                        ? shortSteps + 1
                        : 0;
                if (negligibleSteps > T.g("negl", 20)) {
                    return Outcome.stalled("the steps became too small to change the point");
                }
                if (!hessian.update(previous.iterate, current.iterate)) {
                    return Outcome.UNDEFINED;
                }
            } else {
                
Outcome failure = recover();
                if (failure != null) {
                    return failure;
                }
            }
        }
    }

    private boolean start(double initialBarrier) {
        Initialization initialization = new Initialization(bounds);
        boolean warm = run.isWarm();
        if (!initialization.pushInside(current, warm ? 1e-6 : T.g("push", 1e-2))) {
            return false;
        }
        if (warm) {
            initialization.warmDuals(current, 1e-8); mu.start(current.complementarity(), true, false);
        } else {
            initialization.coldDuals(current, initialBarrier);
            mu.start(initialBarrier, T.b("free0", 0), false); search.length = 1;
            
            if (hasNonlinear(true) && T.b("lsy", 1)) {
                system.estimateMultipliers(current, 1e3);
            }
        }
        if (!hessian.reset(current.iterate)) {
            return false;
        }
        SymmetricMatrix earlier = run.startHessian();
        if (earlier != null) {
            hessian.adopt(earlier);
        }
        run.keepHessian(hessian.matrix());
        if (!warm && bounds.count > 0 && problem.hasQuadraticObjective() && !hasNonlinear(false) && T.b("leap", 1)) {
            for (int k = 0; k < bounds.count; k++)
                current.duals[k] = current.gaps[k] * Math.min(1, T.g("lw", 1e9) / (current.gaps[k] * current.gaps[k]));
            for (int k = 0; k < bounds.count; k++) if (current.gaps[k] > 1) current.duals[k] = 1 / current.gaps[k];
            current.tieMultipliers();
            if (correction.factor(current, hessian.matrix(), initialBarrier, 0, 1e-8)
                    && (correction.shift == 0 || T.b("leapnc", 1))) {
                system.aimAt(0);
                system.solve(current, current.iterate.gradient(), current.residuals, 0, true, direction);
                if (initialization.leap(current, direction, trial)) {
                    current.copyFrom(trial);
                    mu.start(current.complementarity(), true, exact);
                }
            }
        }
        search.ceiling = T.g("ceil", 0) * Math.max(bounds.rowCount * T.g("ceilm", 0), Math.max(1, current.violation));
        search.violationLimit = Math.max(1e2, T.g("vlim", 1e4) * Math.max(1, current.violation));
        return true;
    }

    private boolean hasNonlinear(boolean equalitiesOnly) {
        for (int i = 0; i < bounds.rowCount; i++) {
            if (!problem.isLinear(i) && (!equalitiesOnly || bounds.isEquality(i))) {
                return true;
            }
        }
        return false;
    }

    private boolean step() {
        System.arraycopy(current.iterate.gradient(), 0, gradient, 0, gradient.length);
        hessian.adjustGradient(current.iterate, gradient);
        double shift = leastShift;
        for (int attempt = 0; attempt < T.g("attempts", 4); attempt++) {
            if (!correction.factor(current, hessian.matrix(), mu.value, shift, linearRows ? 0 : T.g("dca", 0) * Math.min(1, mu.primalError))) {
                return false;
            }
            if (mu.free && attempt == 0 && takePredictorCorrectorStep()) {
                return true;
            }
            if (takeNewtonStep()) {
                return true;
            }
            if (attempt >= T.g("infatt", 0) && !run.isFeasible(current.iterate.x())) {
                return false;
            }
            shift = Math.max(1e-4, 1e3 * correction.shift);
        }
        return false;
    }

    private boolean takePredictorCorrectorStep() {
        system.aimAt(0);
        system.solve(current, gradient, current.residuals, 0, false, predictor);
        search.extend = false; mu.predict(current, predictor);
        followMu();
        if (!T.b("corr", 1)) return false;
        double reach = Math.min(predictor.primalLength(1), predictor.dualLength(1));
        system.aimAt(
                mu.value,
                predictor,
                reach < T.g("reach", 0.1) ? predictor.primalLength(1) * predictor.dualLength(1) : 1);
        system.solve(current, gradient, current.residuals, mu.value, true, direction);
        return Math.min(direction.primalLength(1), direction.dualLength(1)) >= T.g("cgain", 0.9) * reach
                && search.tryLongest(current, gradient, direction, trial);
    }

    private boolean takeNewtonStep() {
        followMu();
        system.aimAt(mu.value);
        double error = system.solve(current, gradient, current.residuals, mu.value, true, direction);
        if (T.LOG && error > 1e-9) System.out.println("    solve error " + error);
        search.extend = correction.shift > 0 && T.b("extend", 1);
if (search.tryLongest(current, gradient, direction, trial)) {
            leastShift = leastShift < 1e-10 ? 0 : leastShift / T.g("lmdec", 10);
            cutSteps = 0;
            return true;
        }
        if (++cutSteps >= T.g("cuts", 5)) {
            cutSteps = 0;
            if (T.b("softearly", 1) && search.tryReducingError(current, direction, trial)) {
                search.reset(trial.violation);
                return true;
            }
            if (T.b("freset", 1) && resets++ < T.g("resets", 10)) search.reset(current.violation);
        }
        if (search.backtrack(current, direction, trial, (int) T.g("halv", 20))) {
            if (search.halvings >= T.g("lmh", 99)) leastShift = Math.max(1e-6, T.g("lminc", 4) * correction.shift);
            return true;
        }
        if (search.tryReducingError(current, direction, trial)) {
            search.reset(trial.violation);
            return true;
        }
        return false;
    }

    private int resets;

    /** The rule's memory is of barrier objectives, which mean nothing once the parameter has changed. */
    private void followMu() {
        if (Double.isNaN(ruleMu) || (mu.value != ruleMu && bounds.count > 0)) {
            ruleMu = mu.value;
            search.reset(current.violation);
        }
    }

    private @Nullable Outcome recover() {
        shortSteps = 0;
        if (run.refineDerivatives()) {
            return current.iterate.differentiate() ? null : Outcome.UNDEFINED;
        }
        followMu();
        if (run.isFeasible(current.iterate.x())) {
            if (T.LOG) System.out.println("   feasible failure");
            if (feasibleRestorations++ >= 5) {
                return Outcome.stalled("the line search found no better point");
            }
            negligibleSteps++; search.reset(current.violation);
if (T.b("zreset", 1)) for (int k = 0; k < bounds.count; k++) {
 current.duals[k] = Math.min(T.g("zcap", 1e3), mu.value / current.gaps[k]);
 if (T.b("zzero", 1)) current.duals[k] = Math.min(current.duals[k], Vectors.maxNorm(current.iterate.gradient(), bounds.variableCount) + 1e-20);
}
        } else {
            if (restoration == null) {
                SymmetricMatrix matrix = hessian.matrix();
                boolean same = exact && matrix.pattern() == problem.hessianSparsity();
                restoration = new Restoration(
                        run, problem, bounds, system, same ? new SymmetricMatrix(matrix.pattern()) : null);
            }
            system.keeps = false;
            Outcome failure = restoration.restore(current, trial, search.rule, mu.value);
            system.keeps = true;
            if (failure != null) {
                return failure;
            }
            mu.start(Math.max(mu.value, T.g("remu", 0) * Math.min(1, current.primalError())), false, false);
            for (int k = 0; k < bounds.count; k++) {
                current.duals[k] = Math.min(T.g("zcap", 1e3), mu.value / current.gaps[k]);
            }
        }
        if (T.b("rels", 1)) system.estimateMultipliers(current, 1e3);
        else {
            Arrays.fill(current.iterate.multipliers(), 0);
            current.tieMultipliers();
        }
        return hessian.reset(current.iterate) ? null : Outcome.UNDEFINED;
    }
}
