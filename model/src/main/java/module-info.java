import org.jspecify.annotations.NullMarked;

/** Algebraic modelling with automatic differentiation; AMPL .nl and .sol files. */
@NullMarked
module org.sqp4j.model {
    requires transitive org.sqp4j.core;
    requires static org.objectweb.asm;

    exports org.sqp4j.model;
    exports org.sqp4j.model.ampl;
}
