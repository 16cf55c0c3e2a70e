package org.sqp4j.model.compile;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sqp4j.Problem;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.model.graph.DoubleList;
import org.sqp4j.model.graph.IntList;
import org.sqp4j.model.graph.Program;
import org.sqp4j.model.tape.Declarations;
import org.sqp4j.model.tape.HessianPlan;
import org.sqp4j.model.tape.Plan;
import org.sqp4j.model.tape.Stage;
import org.sqp4j.model.tape.TapeProblem;

/**
 * Turns a program into a problem. The functions are simplified and differentiated twice, symbolically, and all that
 * is not constant goes on one tape; so no analysis is left for a solve to do. Function 0 is the objective, and
 * function i + 1 is constraint i.
 */
public final class Compiler {
    private final Nodes nodes;
    private final int[] roots;
    private final Traits traits;
    private final ReverseMode reverse;
    private final HessianBuilder hessian;
    /** Null once the Hessian has proved too dense. */
    private @Nullable EdgePusher pusher;

    private final Outputs gradientTerms = new Outputs();
    private final double[] gradientConstants;
    private final Outputs jacobianTerms = new Outputs();
    private final DoubleList jacobianConstants = new DoubleList();
    private final int[] jacobianStarts;
    private final IntList jacobianColumns = new IntList();

    private Compiler(Program program) {
        int constraintCount = program.constraints.size();
        int[] functions = new int[constraintCount + 1];
        functions[0] = program.objective;
        System.arraycopy(program.constraints.nodes.toArray(), 0, functions, 1, constraintCount);
        nodes = new Nodes(program.variables.size());
        Algebra algebra = new Algebra(nodes);
        roots = Simplifier.simplify(program.graph, functions, algebra);
        traits = new Traits(nodes, roots);
        reverse = new ReverseMode(nodes, algebra, traits);
        hessian = new HessianBuilder(nodes.variableCount(), roots.length, nodes.termCount());
        pusher = new EdgePusher(nodes, algebra, traits, reverse, hessian);
        gradientConstants = new double[nodes.variableCount()];
        jacobianStarts = new int[constraintCount + 1];
    }

    /** Returns a problem that keeps no reference to the program. */
    public static Problem compile(Program program) {
        Compiler compiler = new Compiler(program);
        compiler.differentiateSharedNodes();
        compiler.differentiateObjective();
        compiler.differentiateConstraints();
        return new TapeProblem(compiler.declare(program), compiler.schedule());
    }

    private void differentiateSharedNodes() {
        for (int node = traits.nextShared(0); node >= 0; node = traits.nextShared(node)) {
            Optional<Sweep> sweep = reverse.sweepIfWorthShortcut(node);
            if (sweep.isPresent()) {
                addHessian(node, sweep.get(), roots.length + reverse.shortcutCount());
                reverse.addShortcut(node, sweep.get().gradient());
            }
        }
    }

    private void differentiateObjective() {
        Sweep sweep = reverse.sweep(roots[0]);
        for (Partial partial : sweep.gradient()) {
            gradientConstants[partial.node() - 1] = split(partial.value(), partial.node() - 1, gradientTerms);
        }
        addHessian(roots[0], sweep, 0);
    }

    private void differentiateConstraints() {
        for (int function = 1; function < roots.length; function++) {
            Sweep sweep = reverse.sweep(roots[function]);
            for (Partial partial : sweep.gradient()) {
                jacobianConstants.add(split(partial.value(), jacobianColumns.size(), jacobianTerms));
                jacobianColumns.add(partial.node() - 1);
            }
            jacobianStarts[function] = jacobianColumns.size();
            addHessian(roots[function], sweep, function);
        }
    }

    /** Returns a derivative's value if it is constant; otherwise adds it to the varying ones and returns zero. */
    private static double split(Term derivative, int position, Outputs varying) {
        if (derivative.isConstant()) {
            return derivative.coefficient();
        }
        varying.add(position, derivative);
        return 0;
    }

    private void addHessian(int root, Sweep sweep, int weightIndex) {
        if (pusher == null || traits.degree(root) <= 1) {
            return;
        }
        try {
            pusher.differentiate(sweep, weightIndex);
        } catch (HessianBuilder.TooDenseException e) {
            // The problem then declares first derivatives only, and a limited-memory method can still solve it.
            pusher = null;
        }
    }

    private Declarations declare(Program program) {
        boolean[] linear = new boolean[roots.length - 1];
        for (int row = 0; row < linear.length; row++) {
            linear[row] = traits.degree(roots[row + 1]) <= 1;
        }
        return new Declarations(program, linear, traits.degree(roots[0]) <= 2);
    }

    private Plan schedule() {
        Scheduler scheduler = new Scheduler(nodes);
        for (int function = 0; function < roots.length; function++) {
            scheduler.require(roots[function], Stage.VALUE, function == 0 ? Stage.OBJECTIVE : Stage.CONSTRAINTS);
        }
        scheduler.require(gradientTerms, 0, gradientTerms.size(), Stage.FIRST, Stage.OBJECTIVE);
        scheduler.require(jacobianTerms, 0, jacobianTerms.size(), Stage.FIRST, Stage.CONSTRAINTS);
        if (pusher != null) {
            hessian.require(scheduler);
        }
        scheduler.schedule(
                gradientTerms.size() + jacobianTerms.size() + (pusher == null ? 0 : hessian.instructionCount()));
        int[] functionSlots = new int[roots.length];
        for (int function = 0; function < roots.length; function++) {
            functionSlots[function] = scheduler.slot(roots[function]);
        }
        Plan.FirstDerivatives gradient = emit(scheduler, gradientConstants, gradientTerms);
        Plan.FirstDerivatives jacobian = emit(scheduler, jacobianConstants.toArray(), jacobianTerms);
        Sparsity pattern = Sparsity.compressed(nodes.variableCount(), jacobianStarts, jacobianColumns.toArray());
        HessianPlan hessianPlan = pusher == null ? null : hessian.build(scheduler, reverse.shortcutCount());
        return new Plan(scheduler.tape(), functionSlots, gradient, jacobian, pattern, hessianPlan);
    }

    private static Plan.FirstDerivatives emit(Scheduler scheduler, double[] constants, Outputs varying) {
        int first = scheduler.emit(varying);
        return new Plan.FirstDerivatives(constants, first, first + varying.size());
    }
}
