package org.sqp4j.internal.configuration;

import org.jspecify.annotations.Nullable;
import org.sqp4j.BuiltIn;
import org.sqp4j.RefusedException;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.DenseBackend;
import org.sqp4j.spi.SparseBackend;

/** The dense and the sparse backend that hold for a solver: the user's, else the default, else any installed one. */
final class Backends {
    private final @Nullable DenseBackend dense;
    private final @Nullable SparseBackend sparse;

    Backends(Choices choices) {
        dense = choices.backend(ComponentKind.BACKEND, BuiltIn.Backends.EJML);
        sparse = choices.backend(ComponentKind.SPARSE_BACKEND, BuiltIn.SparseBackends.SUPERNODAL);
    }

    DenseBackend dense() {
        if (dense == null) {
            throw new RefusedException("a dense backend is needed; " + Catalog.nothingInstalled(ComponentKind.BACKEND));
        }
        return dense;
    }

    boolean hasSparse() {
        return sparse != null;
    }

    SparseBackend sparse() {
        if (sparse == null) {
            throw new RefusedException(
                    "a sparse backend is needed; " + Catalog.nothingInstalled(ComponentKind.SPARSE_BACKEND));
        }
        return sparse;
    }
}
