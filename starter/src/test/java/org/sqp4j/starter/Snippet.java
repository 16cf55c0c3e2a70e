package org.sqp4j.starter;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.SimpleJavaFileObject;

/**
 * A Java block of the manual, as a source file whose line numbers are those of its page.
 *
 * <p>A block that declares a type at the margin is a whole file. Any other is the body of a main method, with the usual
 * packages imported. The blocks of a page share a package. An {@code output} block right after one is what it prints.
 */
final class Snippet extends SimpleJavaFileObject {
    private static final Pattern BLOCK = Pattern.compile(
            "^ *```java *\\n(?<code>.*?)^ *``` *$(\\s*```output\\n(?<output>.*?)^ *```)?",
            Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern TYPE = Pattern.compile(
            "^(?:(?:public|final|abstract) )*(?:class|interface|record|enum) (\\w+)", Pattern.MULTILINE);
    private static final Pattern LEADING_IMPORTS = Pattern.compile("(\\s*import [^;]*;)*");
    private static final String USUAL_IMPORTS = Stream.of(
                    "java.nio.file",
                    "java.time",
                    "java.util",
                    "java.util.concurrent",
                    "org.sqp4j",
                    "org.sqp4j.linalg",
                    "org.sqp4j.model",
                    "org.sqp4j.model.ampl",
                    "org.sqp4j.spi",
                    "org.sqp4j.testproblems",
                    "static org.sqp4j.model.Functions")
            .map(name -> "import " + name + ".*;")
            .collect(Collectors.joining());

    final String place;
    final Optional<String> output;
    final List<String> classNames;
    private final String source;

    private Snippet(String page, int line, String code, Optional<String> output) {
        super(URI.create("string:///" + page.replace(' ', '_')), Kind.SOURCE);
        this.output = output;
        place = page + ":" + line;
        String pack = "page_" + page.replaceAll("\\W", "_");
        String file = TYPE.matcher(code).find() ? code : wrap(code, "Line" + line);
        source = "package " + pack + ";" + "\n".repeat(line) + file;
        List<String> declared =
                TYPE.matcher(code).results().map(type -> type.group(1)).toList();
        classNames = (declared.isEmpty() ? Stream.of("Line" + line) : declared.stream())
                .map(name -> pack + "." + name)
                .toList();
    }

    static List<Snippet> in(String page, String text) {
        List<Snippet> snippets = new ArrayList<>();
        Matcher block = BLOCK.matcher(text);
        while (block.find()) {
            int line = (int) text.substring(0, block.start("code")).lines().count();
            snippets.add(new Snippet(page, line, block.group("code"), Optional.ofNullable(block.group("output"))));
        }
        return snippets;
    }

    private static String wrap(String statements, String name) {
        String opening = " public class " + name + " { public static void main(String[] args) throws Exception {";
        return USUAL_IMPORTS
                + LEADING_IMPORTS.matcher(statements).replaceFirst("$0" + Matcher.quoteReplacement(opening)) + "}}";
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind fileKind) {
        return !simpleName.endsWith("-info");
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return source;
    }
}
