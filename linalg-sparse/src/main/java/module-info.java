import org.jspecify.annotations.NullMarked;

/** Fill-reducing orderings and a supernodal LDL factorization with inertia. */
@NullMarked
module org.sqp4j.linalg.sparse {
    requires org.sqp4j.core;
    requires static com.google.auto.service;

    provides org.sqp4j.spi.SparseBackend with
            org.sqp4j.linalg.sparse.SupernodalBackend;
}
