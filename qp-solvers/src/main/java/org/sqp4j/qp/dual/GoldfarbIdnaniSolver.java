package org.sqp4j.qp.dual;

import com.google.auto.service.AutoService;
import java.util.Set;
import org.sqp4j.spi.DenseBackend;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.QuadraticProgram;
import org.sqp4j.spi.Resources;

/** The dual active-set method of Goldfarb and Idnani, for positive definite Hessians. */
@AutoService(QpSolver.class)
public final class GoldfarbIdnaniSolver implements QpSolver {
    private static final Set<Capability> CAPABILITIES = Set.of(Capability.INEQUALITIES);

    /** Creates the provider. */
    public GoldfarbIdnaniSolver() {}

    @Override
    public String id() {
        return "goldfarb-idnani";
    }

    @Override
    public String description() {
        return "Dense dual active-set method for positive definite Hessians, with warm starts";
    }

    @Override
    public Set<Capability> capabilities() {
        return CAPABILITIES;
    }

    @Override
    public Workspace create(QuadraticProgram program, Resources resources) {
        DenseBackend.requireFits(program.variableCount(), "qp_solver=goldfarb-idnani");
        return new DualMethod(program, resources);
    }
}
