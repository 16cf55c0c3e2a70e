import org.jspecify.annotations.NullMarked;

/** Hock-Schittkowski and scalable problems with known optima. */
@NullMarked
module org.sqp4j.testproblems {
    requires org.sqp4j.core;
}
