package org.sqp4j.linalg.ojalgo;

import com.google.auto.service.AutoService;
import org.sqp4j.spi.DenseBackend;

/** The dense backend on ojAlgo. */
@AutoService(DenseBackend.class)
public final class OjalgoBackend implements DenseBackend {
    /** Creates the provider. */
    public OjalgoBackend() {}

    @Override
    public String id() {
        return "ojalgo";
    }

    @Override
    public String description() {
        return "Dense Cholesky, QR and symmetric eigenvalues from ojAlgo";
    }

    @Override
    public Factorizations create() {
        return new OjalgoFactorizations();
    }
}
