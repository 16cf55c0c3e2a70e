package org.sqp4j.internal.configuration;

import java.util.List;
import org.sqp4j.Option;
import org.sqp4j.Options;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.DenseBackend;
import org.sqp4j.spi.Resources;
import org.sqp4j.spi.SparseBackend;

/** Options and backends for a component that works outside a solve, where nothing limits it. Immutable. */
public final class StandaloneResources implements Resources {
    private final Choices choices;
    private final Backends backends;

    public StandaloneResources(Choices choices) {
        this.choices = choices;
        backends = new Backends(choices);
        List<String> solverKeys = Vocabulary.keysOf(Options.all());
        for (ComponentKind<?> kind : choices.kinds()) {
            if (!kind.equals(ComponentKind.BACKEND) && !kind.equals(ComponentKind.SPARSE_BACKEND)) {
                solverKeys.add(kind.key());
            }
        }
        for (String key : solverKeys) {
            if (choices.isGiven(key)) {
                throw new IllegalArgumentException(key + " would be ignored outside a solve; give only backend,"
                        + " sparse_backend and the options of components");
            }
        }
    }

    @Override
    public <T> T option(Option<T> option) {
        return choices.value(option);
    }

    @Override
    public DenseBackend denseBackend() {
        return backends.dense();
    }

    @Override
    public SparseBackend sparseBackend() {
        return backends.sparse();
    }

    @Override
    public void checkpoint() {}
}
