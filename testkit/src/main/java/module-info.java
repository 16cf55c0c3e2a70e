import org.jspecify.annotations.NullMarked;

/** A JUnit contract suite for each kind of plugin. */
@NullMarked
module org.sqp4j.testkit {
    requires transitive org.junit.jupiter.api;
    requires transitive org.sqp4j.core;
    requires org.sqp4j.model;
    requires org.sqp4j.testproblems;

    exports org.sqp4j.testkit;
}
