package org.sqp4j.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Small .nl files whose solutions are known by hand. */
final class Models {
    private static final String HEADER = """
            g3 1 1 0
             2 1 1 0 0
             0 1
             0 0
             0 2 0
             0 0 0 1
             0 0 0 0 0
             2 2
             0 0
             0 0 0 0 0
            C0
            n0
            """;

    private static final String SQUARES = "o0\no5\no0\nv0\nn-3\nn2\no5\no0\nv1\nn-2\nn2\n";
    private static final String LINEAR_PARTS = "k1\n1\nJ0 2\n0 1\n1 1\nG0 2\n0 0\n1 0\n";

    /**
     * Minimize (x-3)^2 + (y-2)^2 with x + y <= 3 and x <= 1.5. At the solution (1.5, 1.5) the gradient is (-3, -1), so
     * the row's multiplier is -1 and that of x's upper bound is -2.
     */
    static final String MINIMIZE = HEADER + "O0 0\n" + SQUARES + "r\n1 3\nb\n1 1.5\n3\n" + LINEAR_PARTS;

    /** The same with the objective negated and maximized, which negates the multipliers. */
    static final String MAXIMIZE = MINIMIZE.replace("O0 0\n", "O0 1\no16\n");

    /** With x >= 2.5 in place of x <= 1.5: the gradient at (2.5, 0.5) is (-1, -3), and the multipliers -3 and 2. */
    static final String LOWER_BOUND = MINIMIZE.replace("b\n1 1.5\n", "b\n2 2.5\n");

    static final String INFEASIBLE = MINIMIZE.replace("b\n1 1.5\n3\n", "b\n2 2\n2 2\n");

    /** The objective is log(-1 - x^2). */
    static final String UNDEFINED = MINIMIZE.replace(SQUARES, "o43\no1\nn-1\no5\nv0\nn2\n");

    static final String INTEGER = MINIMIZE.replace(" 0 0 0 0 0\n 2 2\n", " 0 0 0 0 1\n 2 2\n");

    private Models() {}

    static Path write(Path folder, String name, String model) throws IOException {
        return Files.writeString(folder.resolve(name + ".nl"), model);
    }
}
