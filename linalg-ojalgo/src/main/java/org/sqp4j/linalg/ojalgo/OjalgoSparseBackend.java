package org.sqp4j.linalg.ojalgo;

import com.google.auto.service.AutoService;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.spi.SparseBackend;

/** The sparse backend on ojAlgo. */
@AutoService(SparseBackend.class)
public final class OjalgoSparseBackend implements SparseBackend {
    /** Creates the provider. */
    public OjalgoSparseBackend() {}

    @Override
    public String id() {
        return "ojalgo";
    }

    @Override
    public String description() {
        return "ojAlgo's minimum degree ordering and LDL' without pivoting, regularized where it is unstable";
    }

    @Override
    public Factorization analyze(Sparsity lowerTriangle, int positiveCount, Runnable checkpoint) {
        return new RegularizedLdl(new OrderedMatrix(lowerTriangle, checkpoint), positiveCount, checkpoint);
    }
}
