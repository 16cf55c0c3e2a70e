package org.sqp4j.internal.configuration;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sqp4j.spi.Component;
import org.sqp4j.spi.ComponentKind;

/** Loads the providers of one kind, and blames the right jar when that fails. */
public final class Discovery {
    private Discovery() {}

    /** A thread pool's context loader may know nothing of the application, and so of its plugins. */
    public static boolean seesThisLibrary(@Nullable ClassLoader loader) {
        try {
            return loader != null && Class.forName(Component.class.getName(), false, loader) == Component.class;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    public static <T extends Component> List<T> load(ComponentKind<T> kind, ClassLoader loader) {
        // A module descriptor cannot name the kinds that plugins declare.
        Discovery.class.getModule().addUses(kind.type());
        Map<String, T> byId = new TreeMap<>();
        try {
            Iterator<ServiceLoader.Provider<T>> providers =
                    ServiceLoader.load(kind.type(), loader).stream().iterator();
            while (providers.hasNext()) {
                add(kind, providers.next(), byId);
            }
        } catch (ServiceConfigurationError | LinkageError e) {
            throw failure(kind, registrationOf(kind, loader), e);
        }
        return List.copyOf(byId.values());
    }

    private static <T extends Component> void add(
            ComponentKind<T> kind, ServiceLoader.Provider<T> provider, Map<String, T> byId) {
        T component;
        T rival;
        try {
            component = provider.get();
            rival = byId.put(component.id(), component);
        } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
            throw failure(kind, origin(provider.type()), e);
        }
        if (rival != null) {
            throw new IllegalStateException("two plugins are both " + kind + "=" + component.id() + ": "
                    + origin(rival.getClass()) + " and " + origin(component.getClass()));
        }
    }

    private static IllegalStateException failure(ComponentKind<?> kind, String origin, Throwable error) {
        String cause = error.getCause() == null ? "" : " (" + error.getCause() + ")";
        return new IllegalStateException("cannot load the " + kind + " plugin " + origin + ": " + error + cause, error);
    }

    private static String origin(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        return type.getName() + (source == null ? "" : " in " + source.getLocation());
    }

    /** A class that does not load has no code source, so look for the services file that names such a class. */
    private static String registrationOf(ComponentKind<?> kind, ClassLoader loader) {
        try {
            for (URL file : Collections.list(
                    loader.getResources("META-INF/services/" + kind.type().getName()))) {
                try (InputStream in = file.openStream()) {
                    List<String> names = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .map(line -> line.replaceFirst("#.*", "").strip())
                            .toList();
                    for (String name : names) {
                        if (!name.isEmpty() && !isProvider(name, kind, loader)) {
                            return name + " listed in " + file;
                        }
                    }
                }
            }
        } catch (IOException e) {
            return "in a jar that cannot be read (" + e + ")";
        }
        return "of a named module";
    }

    private static boolean isProvider(String name, ComponentKind<?> kind, ClassLoader loader) {
        try {
            return kind.type()
                    .isAssignableFrom(
                            Class.forName(name, false, loader).getConstructor().getDeclaringClass());
        } catch (ReflectiveOperationException | LinkageError e) {
            return false;
        }
    }
}
