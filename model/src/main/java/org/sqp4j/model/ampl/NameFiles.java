package org.sqp4j.model.ampl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.sqp4j.model.graph.Columns;

/** Reads the .col and .row files beside a model, which hold a name on each line. */
final class NameFiles {
    private final Path model;
    private final List<String> notes;

    NameFiles(Path model, List<String> notes) {
        this.model = model;
        this.notes = notes;
    }

    /** Names the variables or constraints from the file with this extension, if there is one. */
    void read(String extension, Columns columns, int extraLines) throws IOException {
        String stub = NlReader.stub(String.valueOf(model.getFileName()));
        for (String ending : List.of(extension, extension.toUpperCase(Locale.ROOT), extension + ".gz")) {
            Path file = model.resolveSibling(stub + ending);
            if (Files.isRegularFile(file)) {
                read(file, columns, extraLines);
                return;
            }
        }
    }

    /** A file with too few or too many lines was left by another model, and would blame the wrong rows. */
    private void read(Path file, Columns columns, int extraLines) throws IOException {
        List<String> lines = text(file).strip().lines().toList();
        if (lines.size() >= columns.size() && lines.size() <= columns.size() + extraLines) {
            for (int i = 0; i < columns.size(); i++) {
                if (!lines.get(i).isBlank()) {
                    columns.names.set(i, lines.get(i).strip());
                }
            }
        } else if (!lines.isEmpty()) {
            notes.add(file.getFileName() + " is not used: it has " + lines.size() + " names, and the model needs "
                    + columns.size() + ".");
        }
    }

    private String text(Path file) throws IOException {
        byte[] bytes = InputFiles.load(file);
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            notes.add(file.getFileName() + " is not UTF-8, and was read as Windows-1252.");
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
