package org.sqp4j.linalg.sparse;

import com.google.auto.service.AutoService;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.linalg.sparse.analysis.AnalysisCache;
import org.sqp4j.linalg.sparse.numeric.Multifrontal;
import org.sqp4j.spi.SparseBackend;

/** The project's own sparse backend: a fill-reducing ordering and a multifrontal LDL' with threshold pivoting. */
@AutoService(SparseBackend.class)
public final class SupernodalBackend implements SparseBackend {
    private final AnalysisCache analyses = new AnalysisCache();

    /** Creates the provider. */
    public SupernodalBackend() {}

    @Override
    public String id() {
        return "supernodal";
    }

    @Override
    public String description() {
        return "Minimum degree or nested dissection, and a multifrontal LDL' with 1x1 and 2x2 threshold pivoting";
    }

    @Override
    public Factorization analyze(Sparsity lowerTriangle, int positiveCount, Runnable checkpoint) {
        return new Multifrontal(lowerTriangle, positiveCount, analyses, checkpoint);
    }
}
