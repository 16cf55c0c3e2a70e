package org.sqp4j.model.ampl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Small .nl files for the tests. */
final class NlSamples {
    /**
     * With d = 2 x0 + x1^2: maximize d x2 + 3 x0 subject to 1 &le; d + 0.5 x2 &le; 9 and 4 + x0 - x2 = 2.5. The second
     * objective is not used.
     */
    static final String FULL = """
            g3 1 1 0\t# problem full
             3 2 2 1 1\t# vars, constraints, objectives, ranges, eqns
             1 1 0 0 0 0
             0 0
             2 3 2
             0 0 0 1
             0 0 0 0 0
             5 3
             0 0
             1 0 0 0 0
            S4 2 ipopt_zL_in
            0 0.25
            2 1.5
            S4 1 scaling_factor
            1 0.125
            S1 1 scaling_factor
            0 4
            S6 1 scaling_factor
            0 0.5
            V3 1 0
            0 2
            o5\t#^
            v1
            s2
            C0
            v3
            C1
            l4
            O0 1
            o54
            1
            o2
            v3
            v2
            O1 0
            n7
            d1
            1 -2
            x2
            0 1.5
            2 -1e0
            r
            0 1 9
            4 2.5
            b
            2 0
            1 8
            3
            k2
            2
            3
            J0 3
            0 0
            1 0
            2 0.5
            J1 2
            0 1
            2 -1
            G0 3
            1 0
            2 0
            0 3.25
            """;

    private static final Map<Character, String> FIELDS =
            Map.of('S', "iiw", 'V', "iii", 'O', "ii", 'J', "ii", 'G', "ii", 'n', "r", 's', "s");

    private NlSamples() {}

    /** Returns a model of two free variables whose objective has the given tokens, separated by spaces. */
    static String objective(String tokens) {
        return "g3 1 1 0\n2 0 1\n0 1\n0 0\n0 2 0\n0 0\n0 0\n0 0\n0 0\n0 0 0\nO0 0\n" + tokens.replace(' ', '\n')
                + "\nb\n3\n3\n";
    }

    static NlModel read(Path folder, String text) throws IOException {
        return read(folder, text.getBytes(UTF_8));
    }

    static NlModel read(Path folder, byte[] content) throws IOException {
        return NlModel.read(Files.write(folder.resolve("my model.nl"), content));
    }

    /** Returns {@link #FULL} in binary: format b, or z with its short opcodes. */
    static byte[] binary(char format, ByteOrder order) {
        List<String> lines = FULL.lines().toList();
        String header = String.join("\n", lines.subList(0, 10)).substring(1);
        String arithmetic = order.equals(ByteOrder.LITTLE_ENDIAN) ? "\n 0 0 1 1" : "\n 0 0 2 1";
        ByteBuffer out = ByteBuffer.allocate(2000).order(order);
        out.put((format + header.replace("\n 0 0 0 1", arithmetic) + "\n").getBytes(UTF_8));
        String segment = "";
        for (String line : lines.subList(10, lines.size())) {
            String record = line.replaceAll("\t#.*", "");
            char letter = record.charAt(0);
            if (Character.isLetter(letter)) {
                segment = record;
                String fields = letter == 'o' && format == 'z' ? "s" : FIELDS.getOrDefault(letter, "i");
                put(out.put((byte) letter), record.substring(1), fields);
            } else if (segment.equals("r") || segment.equals("b")) {
                put(out.put((byte) letter), record.substring(1), "rr");
            } else {
                put(out, record, segment.startsWith("S1") ? "ii" : "ir");
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    private static void put(ByteBuffer out, String record, String fields) {
        String[] tokens = record.strip().split(" ", -1);
        for (int i = 0; i < tokens.length && !tokens[i].isEmpty(); i++) {
            switch (fields.charAt(i)) {
                case 'i' -> out.putInt(Integer.parseInt(tokens[i]));
                case 's' -> out.putShort(Short.parseShort(tokens[i]));
                case 'r' -> out.putDouble(Double.parseDouble(tokens[i]));
                default -> out.putInt(tokens[i].length()).put(tokens[i].getBytes(UTF_8));
            }
        }
    }
}
