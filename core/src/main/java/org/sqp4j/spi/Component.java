package org.sqp4j.spi;

import java.util.List;
import org.sqp4j.Option;

/**
 * What every plugin has in common. A component is a stateless, thread-safe factory; the state of a solve lives in the
 * objects it creates. Constructing one should be cheap, because discovery constructs them all.
 */
public interface Component {
    /** Returns the name by which users choose it, such as {@code damped-bfgs}; unique within its kind. */
    String id();

    /** Returns one line that says what it is. */
    String description();

    /** Returns the options that it reads. */
    default List<Option<?>> options() {
        return List.of();
    }

    /**
     * Returns the {@linkplain ComponentKind#of kinds of part of its own} that it asks its configuration for. Their
     * providers are then discovered, listed and chosen like those of the built-in kinds.
     */
    default List<ComponentKind<?>> kinds() {
        return List.of();
    }
}
