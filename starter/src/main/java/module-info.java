import org.jspecify.annotations.NullMarked;

/** The one dependency needed to state and solve a problem. */
@NullMarked
module org.sqp4j.starter {
    requires org.sqp4j.core;
}
