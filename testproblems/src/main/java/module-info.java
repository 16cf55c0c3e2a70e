import org.jspecify.annotations.NullMarked;

/** Hock-Schittkowski and scalable problems with known optima. */
@NullMarked
module org.sqp4j.testproblems {
    requires transitive org.sqp4j.core;
    requires org.sqp4j.model;

    exports org.sqp4j.testproblems;
}
