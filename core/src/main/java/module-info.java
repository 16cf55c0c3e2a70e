import org.jspecify.annotations.NullMarked;

/** Problems, the solver, results, options and the plugin interfaces. */
@NullMarked
module org.sqp4j.core {
    requires static transitive org.jspecify;

    exports org.sqp4j;
    exports org.sqp4j.linalg;
    exports org.sqp4j.spi;
}
