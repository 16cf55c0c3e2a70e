package org.sqp4j.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One run of the command inside this JVM. */
record Call(int exit, String out, String err) {
    static Call sqp4j(Object... args) {
        return with(Map.of(), new Interruption(), args);
    }

    static Call with(Map<String, String> environment, Interruption interruption, Object... args) {
        return run(InputStream.nullInputStream(), environment, interruption, args);
    }

    static Call reading(InputStream in, Interruption interruption, Object... args) {
        return run(in, Map.of(), interruption, args);
    }

    private static Call run(
            InputStream in, Map<String, String> environment, Interruption interruption, Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(in, new PrintWriter(out), new PrintWriter(err), environment, interruption);
        int exit = Main.run(terminal, Arrays.stream(args).map(Object::toString).toArray(String[]::new));
        return new Call(exit, out.toString(), err.toString());
    }

    List<String> lines() {
        return out.lines().toList();
    }

    double[] numbers(String key) {
        String list = out.replaceFirst("(?s).*\"" + key + "\":\\[([^]]*)].*", "$1");
        return Arrays.stream(list.split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** Returns one field of each JSON line, as it is written but for the quotes. */
    List<String> field(String key) {
        Pattern field = Pattern.compile("\"" + key + "\":(?:\"((?:[^\"\\\\]++|\\\\.)*+)\"|([^,}]*))");
        return out.lines()
                .map(field::matcher)
                .filter(Matcher::find)
                .map(match -> match.group(1) != null ? match.group(1) : match.group(2))
                .toList();
    }
}
