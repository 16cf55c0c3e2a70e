package org.sqp4j.qp.activeset;

import com.google.auto.service.AutoService;
import java.util.Set;
import org.sqp4j.spi.DenseBackend;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.QuadraticProgram;
import org.sqp4j.spi.Resources;

/** The provider of {@link PrimalActiveSet}. */
@AutoService(QpSolver.class)
public final class ActiveSetSolver implements QpSolver {
    private static final Set<Capability> CAPABILITIES =
            Set.of(Capability.INEQUALITIES, Capability.SEMIDEFINITE, Capability.INDEFINITE);

    @Override
    public String id() {
        return "active-set";
    }

    @Override
    public String description() {
        return "Dense primal active-set method with inertia control; finds local solutions of nonconvex programs too";
    }

    @Override
    public Set<Capability> capabilities() {
        return CAPABILITIES;
    }

    @Override
    public Workspace create(QuadraticProgram program, Resources resources) {
        DenseBackend.requireFits(program.variableCount(), "qp_solver=active-set");
        return new PrimalActiveSet(program, resources);
    }
}
