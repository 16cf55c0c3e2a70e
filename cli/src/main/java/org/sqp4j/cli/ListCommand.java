package org.sqp4j.cli;

import java.io.PrintWriter;
import java.util.List;
import org.sqp4j.testproblems.TestProblem;
import org.sqp4j.testproblems.TestProblems;

/** {@code sqp4j list}. */
record ListCommand(Terminal terminal, Arguments arguments) {
    private static final int WIDTH = 100;

    private static final Flag MARKDOWN =
            Flag.of("--markdown", "Print the components and options as a page of the manual.");

    static final Syntax SYNTAX = new Syntax("sqp4j list", """
            Usage: sqp4j list [FLAGS]
            Lists components, options and built-in problems.
            """, List.of(MARKDOWN, Flag.PLUGINS, Flag.HELP));

    int run() {
        if (!arguments.operands().isEmpty()) {
            throw SYNTAX.misuse("list takes no argument, and is given '"
                    + arguments.operands().get(0) + "'");
        }
        PrintWriter out = terminal.out();
        Reference reference = new Reference(new PluginFolders(arguments.all(Flag.PLUGINS)).plugins());
        if (arguments.has(MARKDOWN)) {
            reference.markdown().forEach(out::println);
            return Exit.SUCCESS;
        }
        reference.text().forEach(out::println);
        out.println();
        out.println("Built-in problems; a family such as hanging-chain-60 takes any size");
        StringBuilder line = new StringBuilder(" ");
        for (TestProblem problem : TestProblems.all()) {
            String name = problem.name();
            if (line.length() + name.length() >= WIDTH) {
                out.println(line);
                line.setLength(1);
            }
            line.append(' ').append(name);
        }
        out.println(line);
        return Exit.SUCCESS;
    }
}
