import org.jspecify.annotations.NullMarked;

/** Dense linear algebra on EJML. */
@NullMarked
module org.sqp4j.linalg.ejml {
    requires ejml.core;
    requires ejml.ddense;
    requires org.sqp4j.core;
    requires static com.google.auto.service;

    provides org.sqp4j.spi.DenseBackend with
            org.sqp4j.linalg.ejml.EjmlBackend;
}
