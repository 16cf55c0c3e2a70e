import org.jspecify.annotations.NullMarked;

/** The sqp4j command. */
@NullMarked
module org.sqp4j.cli {
    requires org.sqp4j.core;
    requires org.sqp4j.model;
    requires org.sqp4j.testproblems;
}
