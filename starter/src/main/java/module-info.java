/**
 * The one dependency needed to state and solve a problem.
 *
 * <p>The dense backend is found as a service and not required, so that another can take its place.
 */
module org.sqp4j.starter {
    requires transitive org.sqp4j.core;
    requires transitive org.sqp4j.model;
    requires org.sqp4j.algorithms;
    requires org.sqp4j.linalg.sparse;
    requires org.sqp4j.qp;
}
