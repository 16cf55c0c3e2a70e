package org.sqp4j.starter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringWriter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.sqp4j.testkit.ComponentContract;

/** Compiles and runs all Java in the README and the manual. {@link Snippet} says how a block is read. */
class ManualTest {
    @TempDir
    Path classes;

    @TestFactory
    Stream<DynamicTest> everyJavaBlockRuns() throws IOException {
        List<Snippet> snippets = new ArrayList<>();
        for (Path page : pages()) {
            String name = Product.ROOT.relativize(page).toString().replace(File.separatorChar, '/');
            snippets.addAll(Snippet.in(name, Files.readString(page).replace("\r\n", "\n")));
        }
        assertThat(snippets).isNotEmpty();
        compile(snippets);
        return snippets.stream().map(snippet -> dynamicTest(snippet.place, () -> check(snippet)));
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> top = Files.list(Product.ROOT);
                Stream<Path> docs = Files.walk(Product.ROOT.resolve("docs"))) {
            return Stream.concat(top, docs)
                    .filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList();
        }
    }

    private void compile(List<Snippet> snippets) {
        StringWriter errors = new StringWriter();
        List<String> options = List.of("-proc:none", "-d", classes.toString());
        boolean compiled = ToolProvider.getSystemJavaCompiler()
                .getTask(errors, null, null, options, null, snippets)
                .call();
        assertThat(compiled).withFailMessage(errors::toString).isTrue();
    }

    private void check(Snippet snippet) throws Throwable {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream console = System.out;
        System.setOut(new PrintStream(printed, true, UTF_8));
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            for (String name : snippet.classNames) {
                run(loader.loadClass(name));
            }
        } catch (ReflectiveOperationException | AssertionError e) {
            throw new AssertionError(snippet.place + " failed: " + (e.getCause() == null ? e : e.getCause()), e);
        } finally {
            System.setOut(console);
        }
        snippet.output.ifPresent(expected ->
                assertThat(printed.toString(UTF_8)).as(snippet.place).isEqualToNormalizingNewlines(expected));
    }

    /** Runs a class's main method or its contract. A class with neither is there for other blocks to use. */
    private static void run(Class<?> type) throws Throwable {
        for (Method method : type.getDeclaredMethods()) {
            if (method.getName().equals("main")) {
                method.setAccessible(true);
                method.invoke(null, (Object) new String[0]);
            }
        }
        if (ComponentContract.class.isAssignableFrom(type)) {
            Constructor<?> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            for (DynamicTest clause : ((ComponentContract<?>) constructor.newInstance()).contract()) {
                clause.getExecutable().execute();
            }
        }
    }
}
