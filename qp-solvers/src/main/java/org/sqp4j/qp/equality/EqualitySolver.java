package org.sqp4j.qp.equality;

import com.google.auto.service.AutoService;
import java.util.Set;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.QuadraticProgram;
import org.sqp4j.spi.Resources;

/** Solves programs whose only constraints are equalities. The Hessian need be positive definite only along them. */
@AutoService(QpSolver.class)
public final class EqualitySolver implements QpSolver {
    private static final Set<Capability> CAPABILITIES = Set.of(Capability.SPARSE);

    /** Creates the provider. */
    public EqualitySolver() {}

    @Override
    public String id() {
        return "equality";
    }

    @Override
    public String description() {
        return "Equality constraints only: QR and a Cholesky factor of the reduced Hessian, or a sparse factorization";
    }

    @Override
    public Set<Capability> capabilities() {
        return CAPABILITIES;
    }

    @Override
    public Workspace create(QuadraticProgram program, Resources resources) {
        return new EqualityMethod(program, resources);
    }
}
