package org.sqp4j.internal.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Matches a typed word against the known ones. Case makes no difference, nor does a hyphen against an underscore. */
public final class Spelling {
    /** Fewer letters than this are part of too many words to point to one. */
    private static final int SHORTEST_PART = 3;

    private Spelling() {}

    public static String fold(String word) {
        return word.toLowerCase(Locale.ROOT).replace('-', '_');
    }

    /** Returns the known word that was meant. An exact match comes first, since plugins may differ only in case. */
    public static Optional<String> match(String typed, Collection<String> known) {
        if (known.contains(typed)) {
            return Optional.of(typed);
        }
        for (String word : known) {
            if (fold(word).equals(fold(typed))) {
                return Optional.of(word);
            }
        }
        return Optional.empty();
    }

    /** Returns "did you mean ...?" with the nearest word: one that is a few slips away, or has the typed one as a part. */
    public static Optional<String> suggestion(String typed, Collection<String> known) {
        String folded = fold(typed);
        String nearest = null;
        int least = Integer.MAX_VALUE;
        for (String word : known) {
            int distance = distance(folded, fold(word));
            boolean near = distance <= Math.max(1, word.length() / 3)
                    || (folded.length() >= SHORTEST_PART && fold(word).contains(folded));
            if (near && distance < least) {
                nearest = word;
                least = distance;
            }
        }
        return nearest == null ? Optional.empty() : Optional.of("did you mean " + nearest + "?");
    }

    /** Counts the insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
