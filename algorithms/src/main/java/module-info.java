import org.jspecify.annotations.NullMarked;

/** Optimization algorithms, Hessian updates, merit functions, line searches and acceptance rules. */
@NullMarked
module org.sqp4j.algorithms {
    requires org.sqp4j.core;
}
