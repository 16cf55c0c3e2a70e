package org.sqp4j.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** A .sol file, read as strictly as Pyomo reads it. */
final class Sol {
    final String message;
    final double[] duals;
    final double[] primals;
    final int code;
    final Map<String, double[]> suffixes = new HashMap<>();

    Sol(Path file) throws IOException {
        List<String> all = Files.readAllLines(file);
        message = String.join("\n", all.subList(0, all.indexOf("")));
        int options = all.indexOf("Options");
        Iterator<String> lines = all.listIterator(options + 2 + Integer.parseInt(all.get(options + 1)));
        double[] sizes = numbers(lines, 4);
        duals = numbers(lines, (int) sizes[1]);
        primals = numbers(lines, (int) sizes[3]);
        code = Integer.parseInt(lines.next().replace("objno 0 ", ""));
        while (lines.hasNext()) {
            int count = Integer.parseInt(lines.next().split(" ", -1)[2]);
            double[] values = new double[(int) sizes[2]];
            suffixes.put(lines.next(), values);
            for (int i = 0; i < count; i++) {
                String[] entry = lines.next().split(" ", -1);
                values[Integer.parseInt(entry[0])] = Double.parseDouble(entry[1]);
            }
        }
    }

    private static double[] numbers(Iterator<String> lines, int count) {
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = Double.parseDouble(lines.next());
        }
        return numbers;
    }
}
