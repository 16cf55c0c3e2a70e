package org.sqp4j.internal.running;

import java.util.ArrayList;
import java.util.List;
import org.sqp4j.internal.configuration.Setup;
import org.sqp4j.linalg.Sparsity;
import org.sqp4j.spi.Component;
import org.sqp4j.spi.DenseBackend;
import org.sqp4j.spi.SparseBackend;

/** Hands out a solve's backends, and closes the factorizations of those that hold resources when the solve ends. */
final class Workspaces implements AutoCloseable {
    private final Setup setup;
    private final List<Runnable> closers = new ArrayList<>(0);

    Workspaces(Setup setup) {
        this.setup = setup;
    }

    DenseBackend dense() {
        DenseBackend backend = setup.denseBackend();
        return backend.holdsResources() ? new Dense(backend) : backend;
    }

    SparseBackend sparse() {
        SparseBackend backend = setup.sparseBackend();
        return backend.holdsResources() ? new Sparse(backend) : backend;
    }

    @Override
    public void close() {
        for (int k = closers.size() - 1; k >= 0; k--) {
            closers.get(k).run();
        }
    }

    private class Named<T extends Component> implements Component {
        final T backend;

        Named(T backend) {
            this.backend = backend;
        }

        @Override
        public String id() {
            return backend.id();
        }

        @Override
        public String description() {
            return backend.description();
        }

        void closeLater(Runnable closer) {
            closers.add(closer);
        }
    }

    private final class Dense extends Named<DenseBackend> implements DenseBackend {
        Dense(DenseBackend backend) {
            super(backend);
        }

        @Override
        public Factorizations create() {
            Factorizations created = backend.create();
            closeLater(created::close);
            return created;
        }
    }

    private final class Sparse extends Named<SparseBackend> implements SparseBackend {
        Sparse(SparseBackend backend) {
            super(backend);
        }

        @Override
        public Factorization analyze(Sparsity lowerTriangle, int positiveCount, Runnable checkpoint) {
            Factorization created = backend.analyze(lowerTriangle, positiveCount, checkpoint);
            closeLater(created::close);
            return created;
        }
    }
}
