package org.sqp4j.linalg.ejml;

import com.google.auto.service.AutoService;
import org.sqp4j.spi.DenseBackend;

/** The dense backend on EJML. */
@AutoService(DenseBackend.class)
public final class EjmlBackend implements DenseBackend {
    /** Creates the provider. */
    public EjmlBackend() {}

    @Override
    public String id() {
        return "ejml";
    }

    @Override
    public String description() {
        return "Dense Cholesky, QR and symmetric eigenvalues from EJML";
    }

    @Override
    public Factorizations create() {
        return new EjmlFactorizations();
    }
}
