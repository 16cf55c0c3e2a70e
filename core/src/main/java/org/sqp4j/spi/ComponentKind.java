package org.sqp4j.spi;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A kind of plugin: its interface, and the option key by which users choose one.
 *
 * @param <T> the plugin interface
 */
public final class ComponentKind<T extends Component> {
    /** The option {@code algorithm}. */
    public static final ComponentKind<Algorithm> ALGORITHM = new ComponentKind<>("algorithm", Algorithm.class);

    /** The option {@code step}. */
    public static final ComponentKind<StepModel> STEP = new ComponentKind<>("step", StepModel.class);
    /** The option {@code qp_solver}. */
    public static final ComponentKind<QpSolver> QP_SOLVER = new ComponentKind<>("qp_solver", QpSolver.class);

    /** The option {@code hessian}. */
    public static final ComponentKind<HessianUpdate> HESSIAN = new ComponentKind<>("hessian", HessianUpdate.class);

    /** The option {@code regularization}. */
    public static final ComponentKind<Regularization> REGULARIZATION =
            new ComponentKind<>("regularization", Regularization.class);
    /** The option {@code merit}. */
    public static final ComponentKind<MeritFunction> MERIT = new ComponentKind<>("merit", MeritFunction.class);

    /** The option {@code line_search}. */
    public static final ComponentKind<LineSearch> LINE_SEARCH = new ComponentKind<>("line_search", LineSearch.class);

    /** The option {@code acceptance}. */
    public static final ComponentKind<StepAcceptance> ACCEPTANCE =
            new ComponentKind<>("acceptance", StepAcceptance.class);

    /** The option {@code backend}. */
    public static final ComponentKind<DenseBackend> BACKEND = new ComponentKind<>("backend", DenseBackend.class);

    /** The option {@code sparse_backend}. */
    public static final ComponentKind<SparseBackend> SPARSE_BACKEND =
            new ComponentKind<>("sparse_backend", SparseBackend.class);

    private final String key;
    private final Class<T> type;

    private ComponentKind(String key, Class<T> type) {
        this.key = key;
        this.type = type;
    }

    /**
     * Declares a kind of part, for a plugin to name in {@link Component#kinds()}. In a named module, the interface's
     * package must be exported.
     *
     * @param key the option by which users choose one, in lower-case words joined by underscores
     */
    public static <T extends Component> ComponentKind<T> of(String key, Class<T> type) {
        if (!key.matches("[a-z][a-z0-9_]*")) {
            throw new IllegalArgumentException(
                    "the key of a kind is '" + key + "'; it must be lower-case words joined by underscores");
        }
        return new ComponentKind<>(key, type);
    }

    /** Returns the built-in kinds. {@code Plugins.kinds()} has those that plugins declare, too. */
    public static List<ComponentKind<?>> all() {
        return List.of(
                ALGORITHM,
                STEP,
                QP_SOLVER,
                HESSIAN,
                REGULARIZATION,
                MERIT,
                LINE_SEARCH,
                ACCEPTANCE,
                BACKEND,
                SPARSE_BACKEND);
    }

    /** Returns the option key. */
    public String key() {
        return key;
    }

    /** Returns the interface under which providers are registered. */
    public Class<T> type() {
        return type;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ComponentKind<?> kind && key.equals(kind.key) && type.equals(kind.type);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }

    @Override
    public String toString() {
        return key;
    }
}
