import org.jspecify.annotations.NullMarked;

/** Dense and sparse linear algebra on ojAlgo. */
@NullMarked
module org.sqp4j.linalg.ojalgo {
    requires org.sqp4j.core;
}
