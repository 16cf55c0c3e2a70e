package org.sqp4j.starter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.sqp4j.spi.ComponentKind;

/** What must hold for every published module. */
class ModulesTest {
    private final List<ModuleReference> modules = Product.modules();

    /** A provider that is missing from one of the two lists vanishes, without any error, on that path. */
    @Test
    void classPathAndModulePathHaveTheSameProviders() throws IOException {
        Set<String> provided = new TreeSet<>();
        Set<String> listed = new TreeSet<>();
        for (ModuleReference module : modules) {
            module.descriptor().provides().forEach(provides -> provided.addAll(provides.providers()));
            try (ModuleReader reader = module.open()) {
                for (ComponentKind<?> kind : ComponentKind.all()) {
                    reader.read("META-INF/services/" + kind.type().getName())
                            .ifPresent(file ->
                                    UTF_8.decode(file).toString().lines().forEach(listed::add));
                }
            }
        }
        assertThat(provided).isNotEmpty().containsExactlyInAnyOrderElementsOf(listed);
    }

    @Test
    void everythingExportedHasJavadoc() throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
            JavacTask task = (JavacTask) compiler.getTask(
                    null,
                    files,
                    null,
                    List.of("-proc:none"),
                    null,
                    files.getJavaFileObjectsFromPaths(exportedSources()));
            List<String> undocumented = new ArrayList<>();
            for (CompilationUnitTree unit : task.parse()) {
                for (Tree type : unit.getTypeDecls()) {
                    collectUndocumented(new TreePath(new TreePath(unit), type), Trees.instance(task), undocumented);
                }
            }
            assertThat(undocumented).as("exported, but without Javadoc").isEmpty();
        }
    }

    private static void collectUndocumented(TreePath path, Trees trees, List<String> undocumented) {
        if (!isExported(path)) {
            return;
        }
        if (trees.getDocComment(path) == null) {
            CompilationUnitTree unit = path.getCompilationUnit();
            long position = trees.getSourcePositions().getStartPosition(unit, path.getLeaf());
            undocumented.add(
                    unit.getSourceFile().getName() + ":" + unit.getLineMap().getLineNumber(position));
        }
        if (path.getLeaf() instanceof ClassTree type) {
            type.getMembers().forEach(member -> collectUndocumented(new TreePath(path, member), trees, undocumented));
        }
    }

    /** An overriding method does not count, since it inherits its comment. */
    private static boolean isExported(TreePath path) {
        ModifiersTree modifiers;
        if (path.getLeaf() instanceof ClassTree type) {
            modifiers = type.getModifiers();
        } else if (path.getLeaf() instanceof MethodTree method) {
            modifiers = method.getModifiers();
        } else if (path.getLeaf() instanceof VariableTree field) {
            modifiers = field.getModifiers();
        } else {
            return false;
        }
        Set<Modifier> flags = modifiers.getFlags();
        boolean visible = path.getParentPath().getLeaf().getKind() == Tree.Kind.INTERFACE
                ? !flags.contains(Modifier.PRIVATE)
                : flags.contains(Modifier.PUBLIC) || flags.contains(Modifier.PROTECTED);
        return visible
                && modifiers.getAnnotations().stream()
                        .noneMatch(annotation ->
                                annotation.getAnnotationType().toString().equals("Override"));
    }

    private List<Path> exportedSources() throws IOException {
        List<String> packages = modules.stream()
                .flatMap(module -> module.descriptor().exports().stream())
                .filter(exports -> !exports.isQualified())
                .map(exports -> "src/main/java/" + exports.source().replace('.', '/'))
                .toList();
        List<Path> sources;
        try (Stream<Path> files = Files.walk(Product.ROOT)) {
            sources = files.filter(file -> file.toString().endsWith(".java"))
                    .filter(file -> packages.stream().anyMatch(file.getParent()::endsWith))
                    .toList();
        }
        assertThat(sources).contains(Product.ROOT.resolve("core/src/main/java/org/sqp4j/Solver.java"));
        return sources;
    }
}
