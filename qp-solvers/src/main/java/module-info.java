import org.jspecify.annotations.NullMarked;

/** Solvers for quadratic subproblems. */
@NullMarked
module org.sqp4j.qp {
    requires org.sqp4j.core;
    requires static com.google.auto.service;

    provides org.sqp4j.spi.QpSolver with
            org.sqp4j.qp.activeset.ActiveSetSolver,
            org.sqp4j.qp.dual.GoldfarbIdnaniSolver,
            org.sqp4j.qp.equality.EqualitySolver,
            org.sqp4j.qp.interior.InteriorPointSolver;
}
