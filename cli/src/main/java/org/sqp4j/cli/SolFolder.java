package org.sqp4j.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The folder of {@code --sol-dir}. What stands in the way of a .sol file is found before any solve. */
final class SolFolder {
    private final Path folder;
    private final Terminal terminal;

    /** The complaint about each model whose file cannot be written. The others are still worth solving. */
    private final Map<String, String> blocked = new LinkedHashMap<>();

    SolFolder(Path folder, List<Source> models, Terminal terminal) {
        this.folder = folder;
        this.terminal = terminal;
        Map<String, String> modelsByName = new HashMap<>();
        for (Source model : models) {
            String rival = modelsByName.put(model.name(), model.word());
            if (rival != null && !rival.equals(model.word())) {
                throw new UsageException(
                        rival + " and " + model.word() + " would both be written to " + model.name() + ".sol");
            }
            if (Files.isDirectory(file(model.name()))) {
                blocked.put(model.name(), "cannot write " + file(model.name()) + ": a folder is in the way");
            }
        }
        Output.makeFolder(folder);
        if (blocked.size() == modelsByName.size()) {
            throw new UsageException(blocked.values().iterator().next());
        }
        terminal.complain(blocked.values());
    }

    /** Returns false if the file was not written. */
    boolean save(Answer answer) {
        return !blocked.containsKey(answer.name()) && new SolFile(answer).saveAs(file(answer.name()), terminal);
    }

    private Path file(String name) {
        return folder.resolve(name + ".sol");
    }
}
