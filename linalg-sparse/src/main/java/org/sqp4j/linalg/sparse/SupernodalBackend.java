package org.sqp4j.linalg.sparse;

import com.google.auto.service.AutoService;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.spi.SparseBackend;

/** The project's own sparse backend: minimum degree ordering and a multifrontal LDL' with threshold pivoting. */
@AutoService(SparseBackend.class)
public final class SupernodalBackend implements SparseBackend {
    /** Creates the provider. */
    public SupernodalBackend() {}

    @Override
    public String id() {
        return "supernodal";
    }

    @Override
    public String description() {
        return "Approximate minimum degree ordering and a multifrontal LDL' with 1x1 and 2x2 threshold pivoting";
    }

    @Override
    public Factorization analyze(Sparsity lowerTriangle, int positiveCount, Runnable checkpoint) {
        Pacer pacer = new Pacer(checkpoint);
        return new Multifrontal(
                new AssemblyTree(lowerTriangle, pacer), new Equilibration(lowerTriangle, positiveCount), pacer);
    }
}
