package org.sqp4j.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.List;

/** A command's plain arguments, sorted into {@code key=value} settings and models. They may come in any order. */
record Operands(List<String> settings, List<String> models) {
    static Operands of(List<String> arguments) {
        Operands operands = new Operands(new ArrayList<>(), new ArrayList<>());
        for (String argument : arguments) {
            (isSetting(argument) ? operands.settings : operands.models).add(argument);
        }
        if (operands.models.isEmpty()) {
            throw new UsageException("no model is given; name an .nl file, or a built-in problem such as hs071");
        }
        return operands;
    }

    /** Parameter sweeps give rise to file names such as {@code n=100.nl}. */
    private static boolean isSetting(String argument) {
        return argument.contains("=") && !argument.endsWith(".nl") && !new File(argument).isFile();
    }
}
