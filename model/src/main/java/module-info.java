import org.jspecify.annotations.NullMarked;

/** Algebraic modelling with automatic differentiation; AMPL .nl and .sol files. */
@NullMarked
module org.sqp4j.model {
    requires org.sqp4j.core;
}
