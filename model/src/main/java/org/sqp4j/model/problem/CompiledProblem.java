package org.sqp4j.model.problem;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sqp4j.Derivatives;
import org.sqp4j.Origin;
import org.sqp4j.Problem;
import org.sqp4j.Reformulation;
import org.sqp4j.RefusedException;
import org.sqp4j.Residuals;
import org.sqp4j.Sense;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.model.evaluation.Evaluation;
import org.sqp4j.model.evaluation.HessianPlan;
import org.sqp4j.model.graph.Checkpoint;
import org.sqp4j.model.graph.Program;
import org.sqp4j.model.tape.Zeros;

/** A compiled model. Each instance has scratch memory of its own, made on first use, and shares all else. */
public class CompiledProblem implements Problem {
    /** A stalled solve is said to be at a kink this near, relative to the kink's own size or to 1. */
    private static final double NEAR_KINK = 1e-4;

    private final Declarations declared;
    private final Structure structure;
    private final double[] parameters;
    private final Optional<Origin> origin;
    private final double[] objectiveWeights = new double[1];
    private @Nullable Evaluation objective;
    private @Nullable Evaluation constraints;
    private @Nullable CompiledResiduals residuals;

    /** Keeps the array of the parameters' values, which must not change. */
    public CompiledProblem(Structure structure, double[] parameters, Optional<Origin> origin) {
        declared = structure.declared;
        this.structure = structure;
        this.parameters = parameters;
        this.origin = origin;
    }

    /** Compiles a program that has no parameters and no handles. */
    public static CompiledProblem of(Program program) {
        Structure structure =
                new Structure(program, Structure.Rewrites.KINKS_AND_LONG_SUMS, Checkpoint.interruptible());
        return new CompiledProblem(structure, new double[0], Optional.empty());
    }

    @Override
    public Problem forSolve() {
        return new CompiledProblem(structure, parameters, origin);
    }

    @Override
    public Optional<Origin> origin() {
        return origin;
    }

    @Override
    public Optional<Reformulation> reformulation() {
        return structure.restated == null ? Optional.empty() : structure.restated.at(parameters);
    }

    @Override
    public Optional<String> kinkAt(double[] x) {
        return kinkWithin(x, NEAR_KINK);
    }

    /** Names the nearest kink, if it is within a share of its own size or of 1. */
    public Optional<String> kinkWithin(double[] x, double share) {
        return structure.kinkLocator == null ? Optional.empty() : structure.kinkLocator.near(x, parameters, share);
    }

    @Override
    public double objective(double[] x) {
        return objectiveEvaluation().value(x);
    }

    @Override
    public void constraints(double[] x, double[] values) {
        constraintEvaluation().values(x, values);
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        objectiveEvaluation().jacobian(x, gradient);
        // The entries are packed at the front; each moves to its column, which is no lower.
        Sparsity pattern = structure.objective.get().jacobianPattern();
        for (int k = pattern.entryCount() - 1; k >= 0 && pattern.column(k) != k; k--) {
            gradient[pattern.column(k)] = gradient[k];
            gradient[k] = 0;
        }
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        constraintEvaluation().jacobian(x, values);
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] weights, double[] values) {
        HessianPlan plan = hessianPlan();
        objectiveWeights[0] = objectiveWeight;
        if (!addHessian(x, weights, plan, values, Zeros.NONE)) {
            Arrays.fill(values, 0, plan.pattern.entryCount(), 0);
            addHessian(x, weights, plan, values, Zeros.ALL);
        }
    }

    private boolean addHessian(double[] x, double[] weights, HessianPlan plan, double[] values, Zeros zeros) {
        boolean finite = true;
        double objectiveWeight = objectiveWeights[0];
        if (objectiveWeight != 0 && structure.constantCurvature) {
            double[] constant = structure.objectiveHessian.get();
            for (int k = 0; k < constant.length; k++) {
                values[k] += objectiveWeight * constant[k];
            }
        } else if (objectiveWeight != 0) {
            finite = objectiveEvaluation().addHessian(x, objectiveWeights, plan, plan.objective, values, zeros);
        }
        if (weighsAnyCurve(weights)) {
            finite &= constraintEvaluation().addHessian(x, weights, plan, plan.constraints, values, zeros);
        }
        return finite;
    }

    private boolean weighsAnyCurve(double[] weights) {
        for (int row = 0; row < structure.linear.length; row++) {
            if (weights[row] != 0 && !structure.linear[row]) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Optional<Residuals> residuals() {
        if (residuals == null && structure.squares.scales.length > 0) {
            residuals = new CompiledResiduals(structure.squares, parameters);
        }
        return Optional.ofNullable(residuals);
    }

    private Evaluation objectiveEvaluation() {
        if (objective == null) {
            objective = new Evaluation(structure.objective.get(), parameters);
        }
        return objective;
    }

    private Evaluation constraintEvaluation() {
        if (constraints == null) {
            constraints = new Evaluation(structure.constraints, parameters);
        }
        return constraints;
    }

    private HessianPlan hessianPlan() {
        if (!structure.hasHessian) {
            throw new RefusedException("the model's Hessian is too dense to store; use hessian=lbfgs, or give each"
                    + " long sum inside a nonlinear function a variable and an equality of its own");
        }
        return structure.hessian.get();
    }

    @Override
    public Derivatives derivatives() {
        return structure.hasHessian ? Derivatives.SECOND : Derivatives.FIRST;
    }

    @Override
    public Sparsity jacobianSparsity() {
        return structure.constraints.jacobianPattern();
    }

    @Override
    public Sparsity hessianSparsity() {
        return hessianPlan().pattern;
    }

    @Override
    public int variableCount() {
        return declared.variables.count;
    }

    @Override
    public int constraintCount() {
        return declared.constraints.count;
    }

    @Override
    public Sense sense() {
        return declared.sense;
    }

    @Override
    public void variableBounds(double[] lower, double[] upper) {
        declared.variables.lower.write(parameters, lower);
        declared.variables.upper.write(parameters, upper);
    }

    @Override
    public void constraintBounds(double[] lower, double[] upper) {
        declared.constraints.lower.write(parameters, lower);
        declared.constraints.upper.write(parameters, upper);
    }

    @Override
    public void start(double[] x) {
        declared.start.write(parameters, x);
    }

    @Override
    public boolean isLinear(int constraint) {
        return structure.linear[constraint];
    }

    @Override
    public boolean hasQuadraticObjective() {
        return structure.quadraticObjective;
    }

    @Override
    public String variableName(int variable) {
        return declared.variables.names.get(variable);
    }

    @Override
    public String constraintName(int constraint) {
        return declared.constraints.names.get(constraint);
    }

    @Override
    public double objectiveScale() {
        return declared.objectiveScale;
    }

    @Override
    public double variableScale(int variable) {
        return declared.variables.scale(variable);
    }

    @Override
    public double constraintScale(int constraint) {
        return declared.constraints.scale(constraint);
    }
}
