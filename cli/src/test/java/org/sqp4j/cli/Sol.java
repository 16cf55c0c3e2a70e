package org.sqp4j.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** A .sol file, read as strictly as Pyomo reads it. */
record Sol(String message, double[] duals, double[] primals, int code, Map<String, double[]> suffixes) {
    static Sol read(Path file) throws IOException {
        List<String> all = Files.readAllLines(file);
        int options = all.indexOf("Options");
        Iterator<String> lines = all.listIterator(options + 2 + Integer.parseInt(all.get(options + 1)));
        double[] sizes = numbers(lines, 4);
        double[] duals = numbers(lines, (int) sizes[1]);
        double[] primals = numbers(lines, (int) sizes[3]);
        int code = Integer.parseInt(lines.next().replace("objno 0 ", ""));
        Map<String, double[]> suffixes = new HashMap<>();
        while (lines.hasNext()) {
            int count = Integer.parseInt(lines.next().split(" ", -1)[2]);
            double[] values = new double[(int) sizes[2]];
            suffixes.put(lines.next(), values);
            for (int i = 0; i < count; i++) {
                String[] entry = lines.next().split(" ", -1);
                values[Integer.parseInt(entry[0])] = Double.parseDouble(entry[1]);
            }
        }
        return new Sol(all.get(0), duals, primals, code, suffixes);
    }

    private static double[] numbers(Iterator<String> lines, int count) {
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = Double.parseDouble(lines.next());
        }
        return numbers;
    }
}
