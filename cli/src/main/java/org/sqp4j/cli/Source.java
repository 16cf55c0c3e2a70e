package org.sqp4j.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.sqp4j.model.ampl.NlReader;
import org.sqp4j.testproblems.TestProblem;
import org.sqp4j.testproblems.TestProblems;

/** A model as the user named it: a file or pipe, {@code -} for standard input, or a built-in problem. */
record Source(String word) {
    private static final String STANDARD_INPUT = "-";

    static boolean looksLikeFile(String word) {
        return !NlReader.stub(word).equals(word) || (new File(word).exists() && !new File(word).isDirectory());
    }

    /** Returns the file that has this name but for its ending. */
    static Optional<Path> withEnding(String stub) {
        for (String ending : List.of(".nl", ".NL", ".nl.gz")) {
            if (Files.exists(Path.of(stub + ending))) {
                return Optional.of(Path.of(stub + ending));
            }
        }
        return Optional.empty();
    }

    String name() {
        return word.equals(STANDARD_INPUT) ? "stdin" : NlReader.stub(new File(word).getName());
    }

    /** Reads a file, else a built-in problem, else a file whose ending was left out. */
    Instance read(NlReader reader, InputStream standardInput) throws IOException {
        if (word.equals(STANDARD_INPUT)) {
            return Instance.of(name(), reader.read(standardInput, name()));
        }
        if (looksLikeFile(word)) {
            return Instance.of(name(), reader.read(Path.of(word)));
        }
        Optional<TestProblem> builtIn = TestProblems.find(word);
        if (builtIn.isPresent()) {
            return new Instance(word, builtIn.get().problem(), null, null);
        }
        Optional<Path> file = withEnding(word);
        if (file.isPresent()) {
            return Instance.of(name(), reader.read(file.get()));
        }
        throw new UsageException(
                Files.isDirectory(Path.of(word))
                        ? word + " is a folder; name the .nl files in it"
                        : word + " is neither a file nor a built-in problem; 'sqp4j list' names those");
    }

    /** Returns the model's file, if it is one that can be read a second time. */
    Optional<Path> regularFile() {
        return Files.isRegularFile(Path.of(word)) ? Optional.of(Path.of(word)) : withEnding(word);
    }
}
