package org.sqp4j.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sqp4j.internal.text.Spelling;

/** A file of options as Ipopt reads them: a key and a value on each line, and comments after {@code #}. */
final class OptionFile {
    private OptionFile() {}

    /** An empty name, as for Ipopt, means no file. */
    static List<Map.Entry<String, String>> read(String name) {
        List<Map.Entry<String, String>> settings = new ArrayList<>();
        List<String> lines = name.isEmpty() ? List.of() : text(name).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            // The comment begins at the first # outside quotes.
            String line = lines.get(i)
                    .replaceFirst("^((?:\"[^\"]*+\"|[^#])*+)#.*", "$1")
                    .strip();
            String[] parts = line.split("\\s*=\\s*|\\s+", 2);
            if (line.isEmpty()) {
                continue;
            }
            if (parts.length < 2 || Spelling.fold(parts[0]).equals(IpoptOptions.FILE)) {
                throw new UsageException(name + ", line " + (i + 1) + ": "
                        + (parts.length < 2 ? "'" + line + "' has no value" : "one option file cannot name another"));
            }
            settings.add(Map.entry(parts[0], AmplSettings.unquoted(parts[1])));
        }
        return settings;
    }

    private static String text(String name) {
        try {
            byte[] bytes = Files.readAllBytes(Path.of(name));
            boolean wide = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe && (bytes[1] & 0xfe) == 0xfe;
            return new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8).replace("\ufeff", "");
        } catch (IOException e) {
            throw new UsageException("cannot read the option file " + name + " (" + Failures.describe(e) + ")", e);
        }
    }
}
