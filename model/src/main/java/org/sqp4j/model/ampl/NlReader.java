package org.sqp4j.model.ampl;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Reads .nl models from files or streams: text or binary, plain or compressed with gzip. Immutable. Begin with {@link
 * NlModel#reader()}.
 */
public final class NlReader {
    private final boolean relaxesIntegrality;

    NlReader(boolean relaxesIntegrality) {
        this.relaxesIntegrality = relaxesIntegrality;
    }

    /** Returns a file's name without its endings {@code .nl} or {@code .nl.gz}, in any case. */
    public static String stub(String name) {
        for (String ending : List.of(".nl", ".nl.gz")) {
            int start = name.length() - ending.length();
            if (name.regionMatches(true, start, ending, 0, ending.length())) {
                return name.substring(0, start);
            }
        }
        return name;
    }

    /**
     * Returns a reader that takes integer and binary variables as continuous within their bounds, or one that refuses
     * them. The model's {@linkplain NlModel#notes() notes} say how many were relaxed.
     */
    public NlReader relaxIntegrality(boolean relax) {
        return new NlReader(relax);
    }

    /** Reads a file as {@link NlModel#read} does. */
    public NlModel read(Path file) throws IOException {
        return read(new TextInput(file.toString(), InputFiles.load(file)), file);
    }

    /**
     * Reads a stream to its end, and leaves it open.
     *
     * @param name what messages call it
     */
    public NlModel read(InputStream in, String name) throws IOException {
        return read(new TextInput(name, InputFiles.load(in, name)), null);
    }

    /** Returns a writer for the answer to a file from its header alone, as when there is no time to read the rest. */
    public SolWriter solWriter(Path file) throws IOException {
        NlHeader header = new NlHeader(new TextInput(file.toString(), InputFiles.load(file)), relaxesIntegrality);
        return new SolWriter(header.variableCount, header.constraintCount, header.options, header.boundTolerance);
    }

    private NlModel read(TextInput text, @Nullable Path file) throws IOException {
        try {
            return compile(text, file);
        } catch (CancellationException e) {
            throw new InterruptedIOException(e.getMessage());
        }
    }

    private NlModel compile(TextInput text, @Nullable Path file) throws IOException {
        NlHeader header = new NlHeader(text, relaxesIntegrality);
        SegmentReader segments = new SegmentReader(header.format == 'g' ? text : text.rest(header), header);
        segments.readAll();

        List<String> notes = new ArrayList<>();
        if (header.integerCount > 0) {
            notes.add("This is the continuous relaxation: integrality is dropped from " + header.integerCount
                    + (header.integerCount == 1 ? " variable." : " variables."));
        }
        if (text.endedInToken()) {
            notes.add("The file's last line has no line end; its last number was taken as whole.");
        }
        // Writers reorder rows and columns, so c[1] would be taken for another of the user's own rows.
        segments.program.variables.names.setPositional(".nl column");
        segments.program.constraints.names.setPositional(".nl row");
        if (file != null) {
            NameFiles names = new NameFiles(file, notes);
            names.read(".col", segments.program.variables, 0);
            names.read(".row", segments.program.constraints, header.objectiveCount);
        }
        return new NlModel(header, segments, notes);
    }
}
