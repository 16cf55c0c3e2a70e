package org.sqp4j.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * Does once what the command usually does, while the launcher records it. The JVM then starts from an archive of the
 * classes and lambdas that this needed.
 */
public final class Rehearsal {
    /** Small enough for the dense methods. */
    private static final int FEW_LINKS = 6;

    /** Enough for the sparse ones. */
    private static final int MANY_LINKS = 1000;

    private Rehearsal() {}

    /** Takes a folder for scratch files. */
    public static void main(String[] args) throws IOException {
        perform(Path.of(args[0]));
        loadOwnClasses();
        Main.main(new String[] {"solve", "hs071"});
    }

    /** Returns the exit code of each command. */
    static List<Integer> perform(Path folder) throws IOException {
        String small =
                Files.writeString(folder.resolve("small.nl"), chain(FEW_LINKS)).toString();
        String large =
                Files.writeString(folder.resolve("large.nl"), chain(MANY_LINKS)).toString();
        String infeasible = chain(FEW_LINKS).replace("\n1 2\n", "\n1 -2\n");
        String clash = Files.writeString(folder.resolve("clash.nl"), infeasible).toString();
        Files.writeString(folder.resolve("small.row"), "link\n".repeat(FEW_LINKS));
        Path options = Files.writeString(folder.resolve("options"), "tol 1e-8\nlinear_solver mumps\n");
        List<List<String>> commands = List.of(
                List.of("solve", "--json", "--sol-dir", folder.toString(), "time_limit=20", large),
                List.of(small, "-AMPL", "option_file_name=" + options, "max_cpu_time=20"),
                List.of(small, "-AMPL", "hessian_approximation=limited-memory", "mu_strategy=monotone"),
                List.of(small, "-AMPL", "max_iterations=1"),
                List.of(clash, "-AMPL"),
                List.of("solve", "hessian=damped-bfgs", "hs071", "hs100"),
                List.of("solve", "hs025", "hs045", "hs106", "hanging-chain-400"));
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        List<Integer> codes = new ArrayList<>();
        for (List<String> command : commands) {
            Terminal terminal =
                    new Terminal(InputStream.nullInputStream(), nowhere, nowhere, Map.of(), new Interruption());
            codes.add(Main.run(terminal, command.toArray(new String[0])));
        }
        return codes;
    }

    /**
     * Returns an .nl file that minimizes the sum of (x_i - t_i)^2 + exp(x_i / 10) over 0 &le; x &le; 2, subject to
     * x_i x_(i+1) + sin(x_i) + x_(i+1) / 3 &le; 2. One more variable has no effect, as in many a real model.
     */
    private static String chain(int links) {
        int size = links + 1;
        StringBuilder text =
                new StringBuilder("g3 1 1 0\n" + (size + 1) + " " + links + " 1 0 0\n" + links + " 1\n0 0\n" + size
                        + " " + size + " " + size + "\n0 0 0 1\n0 0 0 0 0\n" + 2 * links + " 0\n0 0\n0 0 0 0 0\n");
        for (int i = 0; i < links; i++) {
            text.append("C" + i + "\no0\no2\nv" + i + "\nv" + (i + 1) + "\no41\nv" + i + "\n");
            text.append("J" + i + " 2\n" + i + " 0\n" + (i + 1) + " " + 1.0 / 3 + "\n");
        }
        text.append("O0 0\no54\n" + 2 * size + "\n");
        for (int i = 0; i < size; i++) {
            text.append("o5\no1\nv" + i + "\nn" + (1 + Math.sin(i)) + "\nn2\no44\no3\nv" + i + "\nn10\n");
        }
        return text + "r\n" + "1 2\n".repeat(links) + "b\n" + "0 0 2\n".repeat(size + 1);
    }

    /** A class that only other models need would otherwise have to be unpacked and verified at each start. */
    private static void loadOwnClasses() throws IOException {
        for (String jar : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
            if (new File(jar).getName().matches("sqp4j-.*\\.jar") && !jar.contains("ojalgo")) {
                try (JarFile file = new JarFile(jar)) {
                    for (JarEntry entry : Collections.list(file.entries())) {
                        load(entry.getName());
                    }
                }
            }
        }
    }

    private static void load(String entry) {
        if (entry.startsWith("org/") && entry.endsWith(".class")) {
            String name = entry.substring(0, entry.length() - ".class".length()).replace('/', '.');
            try {
                Class.forName(name, false, Rehearsal.class.getClassLoader());
            } catch (ClassNotFoundException | LinkageError e) {
                System.err.println(name + " needs what this JVM lacks, and stays out of the archive: " + e);
            }
        }
    }
}
