package org.sqp4j.cli;

import java.io.PrintWriter;
import org.sqp4j.testproblems.TestProblem;
import org.sqp4j.testproblems.TestProblems;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "sqp4j list", description = "Lists components, options and built-in problems.", sortOptions = false)
final class ListCommand implements Runnable {
    private static final int WIDTH = 100;

    @Option(names = "--markdown", description = "Print the components and options as a page of the manual.")
    boolean markdown;

    @Mixin
    CommonOptions common = new CommonOptions();

    private final PrintWriter out;

    ListCommand(Terminal terminal) {
        out = terminal.out();
    }

    @Override
    public void run() {
        Reference reference = new Reference(common.plugins());
        if (markdown) {
            reference.markdown().forEach(out::println);
            return;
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
    }
}
