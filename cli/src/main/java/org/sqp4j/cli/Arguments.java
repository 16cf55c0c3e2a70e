package org.sqp4j.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A parsed command line: the values of each flag, by its long name, and the other words in their order. */
record Arguments(Map<String, List<String>> flags, List<String> operands) {
    boolean has(Flag flag) {
        return flags.containsKey(flag.name());
    }

    List<String> all(Flag flag) {
        return flags.getOrDefault(flag.name(), List.of());
    }

    @Nullable
    Path path(Flag flag) {
        return has(flag) ? Path.of(only(flag)) : null;
    }

    int count(Flag flag, int otherwise) {
        try {
            return has(flag) ? Integer.parseInt(only(flag)) : otherwise;
        } catch (NumberFormatException e) {
            throw new UsageException(flag.name() + " is '" + only(flag) + "'; it must be a whole number", e);
        }
    }

    private String only(Flag flag) {
        if (all(flag).size() > 1) {
            throw new UsageException(flag.name() + " is given twice");
        }
        return all(flag).get(0);
    }
}
