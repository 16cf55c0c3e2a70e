package org.sqp4j.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sqp4j.Plugins;

/** The installed plugins and those in the user's folders, discovered when they are first needed. */
final class PluginFolders {
    private final List<String> folders;
    private @Nullable Plugins plugins;

    PluginFolders(List<String> folders) {
        this.folders = List.copyOf(folders);
    }

    Plugins plugins() {
        if (plugins == null) {
            plugins = discover();
        }
        return plugins;
    }

    private Plugins discover() {
        try {
            return folders.isEmpty() ? Plugins.discover() : Plugins.discover(loader());
        } catch (IllegalStateException e) {
            throw new UsageException(String.valueOf(e.getMessage()), e);
        } catch (IOException e) {
            throw new UsageException("cannot read the plugins: " + Failures.describe(e), e);
        }
    }

    /** The loader stays open for as long as the process runs. */
    private ClassLoader loader() throws IOException {
        List<URL> jars = new ArrayList<>();
        for (String folder : folders) {
            for (Path jar : jarsIn(Path.of(folder))) {
                requireReadable(jar);
                jars.add(jar.toUri().toURL());
            }
        }
        return new URLClassLoader(jars.toArray(new URL[0]), PluginFolders.class.getClassLoader());
    }

    private static List<Path> jarsIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new UsageException("the plugin folder " + folder + " is not a folder");
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }

    /** A class loader would pass over a damaged jar in silence. */
    private static void requireReadable(Path jar) {
        try {
            new JarFile(jar.toFile()).close();
        } catch (IOException e) {
            throw new UsageException("cannot read the plugin " + jar + ": " + Failures.describe(e), e);
        }
    }
}
