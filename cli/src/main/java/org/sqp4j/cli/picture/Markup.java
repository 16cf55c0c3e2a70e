package org.sqp4j.cli.picture;

/** Keeps text as text inside HTML and SVG. */
public final class Markup {
    private Markup() {}

    /** Escapes text for an element or a quoted attribute. What XML cannot hold becomes a space. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                case '\'' -> escaped.append("&#39;");
                default -> escaped.append(Character.isISOControl(c) || c >= 0xFFFE ? ' ' : c);
            }
        }
        return escaped.toString();
    }
}
