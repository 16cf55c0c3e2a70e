import org.jspecify.annotations.NullMarked;

/** Solvers for quadratic subproblems. */
@NullMarked
module org.sqp4j.qp {
    requires org.sqp4j.core;
}
