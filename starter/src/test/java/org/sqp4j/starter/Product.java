package org.sqp4j.starter;

import java.io.File;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The checkout, and those of its modules that are on the tests' class path. */
final class Product {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    private Product() {}

    static List<ModuleReference> modules() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(entry -> entry.endsWith("classes")
                        || entry.getFileName().toString().startsWith("sqp4j-"))
                .flatMap(entry -> ModuleFinder.of(entry).findAll().stream())
                .toList();
    }
}
