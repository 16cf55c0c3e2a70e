package org.sqp4j.model.tape;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sqp4j.Derivatives;
import org.sqp4j.Problem;
import org.sqp4j.RefusedException;
import org.sqp4j.Sense;
import org.sqp4j.linalg.Sparsity;

/** A compiled model. Each instance has scratch memory of its own, made on first use, and shares all else. */
public final class TapeProblem implements Problem {
    private final Declarations declared;
    private final Plan plan;
    private final Evaluation evaluation;
    private @Nullable HessianAssembler assembler;

    public TapeProblem(Declarations declared, Plan plan) {
        this.declared = declared;
        this.plan = plan;
        evaluation = new Evaluation(plan.tape, declared.variables.count);
    }

    @Override
    public Problem forSolve() {
        return new TapeProblem(declared, plan);
    }

    @Override
    public double objective(double[] x) {
        return evaluation.at(x, Stage.VALUE, Stage.OBJECTIVE)[plan.functionSlots[0]];
    }

    @Override
    public void constraints(double[] x, double[] values) {
        double[] slots = evaluation.at(x, Stage.VALUE, Stage.CONSTRAINTS);
        int[] functionSlots = plan.functionSlots;
        for (int function = 1; function < functionSlots.length; function++) {
            values[function - 1] = slots[functionSlots[function]];
        }
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        differentiate(x, Stage.OBJECTIVE, plan.gradient, gradient);
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        differentiate(x, Stage.CONSTRAINTS, plan.jacobian, values);
    }

    private void differentiate(double[] x, int side, Plan.FirstDerivatives part, double[] result) {
        System.arraycopy(part.constants, 0, result, 0, part.constants.length);
        if (part.from == part.to) {
            return;
        }
        double[] slots = evaluation.at(x, Stage.FIRST, side);
        if (!Double.isFinite(plan.tape.scatter(part.from, part.to, 1, slots, result))) {
            evaluation.repeatCarefully(Stage.FIRST, side, Zeros.MARKED);
            System.arraycopy(part.constants, 0, result, 0, part.constants.length);
            plan.tape.scatterCarefully(part.from, part.to, 1, slots, result, Zeros.MARKED);
        }
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] weights, double[] values) {
        HessianPlan hessian = hessianPlan();
        if (assembler == null) {
            assembler = new HessianAssembler(plan.tape, hessian, plan.functionSlots.length);
        }
        int sides = (objectiveWeight != 0 ? Stage.OBJECTIVE : 0) | (weighsAnyCurve(weights) ? Stage.CONSTRAINTS : 0);
        if (sides == 0) {
            return;
        }
        double[] slots = evaluation.at(x, Stage.SECOND, sides);
        if (!assembler.assemble(slots, objectiveWeight, weights, values, false)) {
            evaluation.repeatCarefully(Stage.SECOND, sides, Zeros.ALL);
            Arrays.fill(values, 0, hessian.pattern.entryCount(), 0);
            assembler.assemble(slots, objectiveWeight, weights, values, true);
        }
    }

    private boolean weighsAnyCurve(double[] weights) {
        for (int row = 0; row < declared.linear.length; row++) {
            if (weights[row] != 0 && !declared.linear[row]) {
                return true;
            }
        }
        return false;
    }

    private HessianPlan hessianPlan() {
        if (plan.hessian == null) {
            throw new RefusedException("the model's Hessian is too dense to store; use hessian=lbfgs, or give each"
                    + " long sum inside a nonlinear function a variable and an equality of its own");
        }
        return plan.hessian;
    }

    @Override
    public Derivatives derivatives() {
        return plan.hessian == null ? Derivatives.FIRST : Derivatives.SECOND;
    }

    @Override
    public Sparsity jacobianSparsity() {
        return plan.jacobianPattern;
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
        declared.variables.bounds(lower, upper);
    }

    @Override
    public void constraintBounds(double[] lower, double[] upper) {
        declared.constraints.bounds(lower, upper);
    }

    @Override
    public void start(double[] x) {
        System.arraycopy(declared.start, 0, x, 0, declared.start.length);
    }

    @Override
    public boolean isLinear(int constraint) {
        return declared.linear[constraint];
    }

    @Override
    public boolean hasQuadraticObjective() {
        return declared.quadraticObjective;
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
