package org.sqp4j.qp.interior;

import com.google.auto.service.AutoService;
import java.util.Set;
import org.sqp4j.spi.QcqpSolver;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.QuadraticProgram;
import org.sqp4j.spi.QuadraticallyConstrainedProgram;
import org.sqp4j.spi.Resources;

/** A primal-dual interior-point method for convex programs, dense or sparse, with linear or quadratic rows. */
@AutoService(QpSolver.class)
public final class InteriorPointSolver implements QcqpSolver {
    private static final Set<Capability> CAPABILITIES =
            Set.of(Capability.INEQUALITIES, Capability.SEMIDEFINITE, Capability.SPARSE);

    /** Creates the provider. */
    public InteriorPointSolver() {}

    @Override
    public String id() {
        return "interior-point";
    }

    @Override
    public String description() {
        return "Primal-dual interior-point method for convex programs of any size, with quadratic rows allowed";
    }

    @Override
    public Set<Capability> capabilities() {
        return CAPABILITIES;
    }

    @Override
    public Workspace create(QuadraticProgram program, Resources resources) {
        return create(new QuadraticallyConstrainedProgram(program), resources);
    }

    @Override
    public Workspace create(QuadraticallyConstrainedProgram program, Resources resources) {
        return new InteriorPointMethod(program, resources);
    }
}
