import org.jspecify.annotations.NullMarked;

/** Dense linear algebra on EJML. */
@NullMarked
module org.sqp4j.linalg.ejml {
    requires org.sqp4j.core;
}
