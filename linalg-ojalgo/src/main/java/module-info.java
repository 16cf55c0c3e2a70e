import org.jspecify.annotations.NullMarked;

/** Dense and sparse linear algebra on ojAlgo. */
@NullMarked
module org.sqp4j.linalg.ojalgo {
    requires ojalgo;
    requires org.sqp4j.core;
    requires static com.google.auto.service;

    provides org.sqp4j.spi.DenseBackend with
            org.sqp4j.linalg.ojalgo.OjalgoBackend;
    provides org.sqp4j.spi.SparseBackend with
            org.sqp4j.linalg.ojalgo.OjalgoSparseBackend;
}
