package org.sqp4j.qp;

import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.sqp4j.Option;
import org.sqp4j.spi.Component;
import org.sqp4j.spi.DenseBackend;
import org.sqp4j.spi.QpSolver;
import org.sqp4j.spi.Resources;
import org.sqp4j.spi.SparseBackend;

/** The resources of a solve, for running a QP solver by itself. */
record Backends(DenseBackend denseBackend, SparseBackend sparseBackend, Runnable onCheckpoint) implements Resources {
    /** Returns pairs that between them use every installed backend. */
    static List<Backends> all() {
        return List.of(of("ejml", "supernodal"), of("ojalgo", "ojalgo"));
    }

    static Backends of(String dense, String sparse) {
        return new Backends(find(DenseBackend.class, dense), find(SparseBackend.class, sparse), () -> {});
    }

    static List<QpSolver> solvers() {
        return load(QpSolver.class).toList();
    }

    static QpSolver solver(String id) {
        return find(QpSolver.class, id);
    }

    private static <T extends Component> T find(Class<T> type, String id) {
        return load(type)
                .filter(component -> component.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static <T> Stream<T> load(Class<T> type) {
        Backends.class.getModule().addUses(type);
        return ServiceLoader.load(type).stream().map(ServiceLoader.Provider::get);
    }

    @Override
    public <T> T option(Option<T> option) {
        return option.defaultValue();
    }

    @Override
    public void checkpoint() {
        onCheckpoint.run();
    }

    @Override
    public String toString() {
        return denseBackend.id() + " and " + sparseBackend.id();
    }
}
