package org.sqp4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.sqp4j.cli.Call.sqp4j;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class InstalledPluginsTest {
    private static final String SERVICES = "META-INF/services/";

    /** A provider that is missing from either list vanishes, without any error, on one of the two paths. */
    @Test
    void everyModuleProvidesWhatItsServiceFilesList() throws IOException {
        List<String> providing = new ArrayList<>();
        for (ModuleReference module :
                ModuleFinder.of(Jvm.libraries().toArray(new Path[0])).findAll()) {
            String name = module.descriptor().name();
            List<String> provided = module.descriptor().provides().stream()
                    .flatMap(service -> service.providers().stream().map(type -> service.service() + " " + type))
                    .toList();
            if (name.startsWith("org.sqp4j")) {
                assertThat(provided).as("provides of " + name).containsExactlyInAnyOrderElementsOf(listed(module));
                providing.addAll(provided.isEmpty() ? List.of() : List.of(name));
            }
        }
        assertThat(providing).hasSizeGreaterThanOrEqualTo(5);
    }

    @Test
    void theClassPathAndTheModulePathGiveTheSameAnswer() throws IOException {
        Object[] line = {"solve", "--json", "backend=ojalgo", "hs071"};
        Process classPath = Jvm.onClassPath(line).start();
        Process modulePath = Jvm.onModulePath(line).start();

        String expected = sqp4j(line).out().replaceAll("\"seconds\".*\\R", "");
        assertThat(expected).contains("\"optimal\"");
        assertThat(new String(classPath.getInputStream().readAllBytes(), UTF_8)).startsWith(expected);
        assertThat(new String(modulePath.getInputStream().readAllBytes(), UTF_8))
                .startsWith(expected);
    }

    @Test
    void listShowsComponentsOptionsAndProblems() {
        assertThat(sqp4j("list").out()).contains("algorithm=", "line-search-sqp", "ojalgo", "tolerance=1e-6", "hs071");
    }

    @Test
    void theOptionsPageIsCurrent() throws IOException {
        assertThat(Files.readAllLines(Path.of("../docs/options.md")))
                .as("docs/options.md; to renew it, run: bin/sqp4j list --markdown > docs/options.md")
                .isEqualTo(sqp4j("list", "--markdown").lines());
    }

    private static List<String> listed(ModuleReference module) throws IOException {
        List<String> listed = new ArrayList<>();
        try (ModuleReader reader = module.open()) {
            for (String file :
                    reader.list().filter(name -> name.matches(SERVICES + ".+")).toList()) {
                try (InputStream in = reader.open(file).orElseThrow()) {
                    new String(in.readAllBytes(), UTF_8)
                            .lines()
                            .forEach(type -> listed.add(file.substring(SERVICES.length()) + " " + type));
                }
            }
        }
        return listed;
    }
}
