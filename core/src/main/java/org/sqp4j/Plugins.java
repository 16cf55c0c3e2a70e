package org.sqp4j;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sqp4j.internal.configuration.Catalog;
import org.sqp4j.internal.configuration.Choices;
import org.sqp4j.internal.configuration.Discovery;
import org.sqp4j.internal.configuration.StandaloneResources;
import org.sqp4j.spi.Component;
import org.sqp4j.spi.ComponentKind;
import org.sqp4j.spi.Resources;

/** The components that {@link java.util.ServiceLoader} finds on the module path or class path. Immutable. */
public final class Plugins {
    final Catalog catalog;

    private Plugins(ClassLoader loader) {
        catalog = new Catalog(loader);
    }

    /** Finds the plugins that the thread's context class loader can see, or else those beside this library. */
    public static Plugins discover() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return discover(Discovery.seesThisLibrary(context) ? context : Plugins.class.getClassLoader());
    }

    /**
     * Finds the plugins that a class loader can see.
     *
     * @throws IllegalStateException naming the jar, if a provider fails to load or two share an id
     */
    public static Plugins discover(ClassLoader loader) {
        Plugins known = ClassLoader.getSystemClassLoader().equals(loader) ? OfApplication.PLUGINS : null;
        return known != null ? known : new Plugins(loader);
    }

    /** The application's own path cannot change, so it is searched once. Other loaders may gain jars as they run. */
    private static final class OfApplication {
        static final @Nullable Plugins PLUGINS = search();

        /** On failure each call searches again, and throws the reason. */
        private static @Nullable Plugins search() {
            try {
                return new Plugins(ClassLoader.getSystemClassLoader());
            } catch (IllegalStateException e) {
                return null;
            }
        }
    }

    /** Returns the built-in kinds of component, and then those that these plugins declare. */
    public List<ComponentKind<?>> kinds() {
        return catalog.kinds;
    }

    /** Returns the components of one kind, ordered by id. */
    public <T extends Component> List<T> list(ComponentKind<T> kind) {
        return catalog.list(kind);
    }

    /**
     * Returns the component with this id.
     *
     * @throws RefusedException with the ids that there are, if there is none
     */
    public <T extends Component> T get(ComponentKind<T> kind, String id) {
        return catalog.get(kind, id);
    }

    /** Returns what a component needs to work outside a solve: the default backends and options, and no limits. */
    public Resources resources() {
        return resources(Map.of());
    }

    /**
     * Like {@link #resources()}, with backends and components' options by key, such as {@code backend} to {@code ojalgo}.
     *
     * @throws IllegalArgumentException for an unknown id or key, or a setting that only a solver has
     */
    public Resources resources(Map<String, String> settings) {
        return new StandaloneResources(new Choices(catalog, settings, Map.of()));
    }
}
