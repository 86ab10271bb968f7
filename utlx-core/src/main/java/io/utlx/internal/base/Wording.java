package io.utlx.internal.base;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The pieces that error messages are made of. */
public final class Wording {
    private static final int QUOTED_LENGTH = 40;
    private static final int LISTED_NAMES = 12;

    private Wording() {}

    /** The text in quotes, cut short and on one line: a message never holds a whole payload. */
    public static String quote(String text) {
        return '"' + clip(text) + '"';
    }

    /** The start of the text, on one line. */
    public static String clip(String text) {
        return clip(text, QUOTED_LENGTH);
    }

    /** At most this many characters of the text, on one line. */
    public static String clip(String text, int length) {
        StringBuilder clipped = new StringBuilder();
        text.codePoints().limit(length).forEach(c -> {
            if (Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE) {
                clipped.append(c == '\n' ? "\\n" : String.format(Locale.ROOT, "\\u%04X", c));
            } else {
                clipped.appendCodePoint(c);
            }
        });
        return text.codePoints().skip(length).findAny().isPresent() ? clipped + "..." : clipped.toString();
    }

    /** The first few names, separated by commas. */
    public static String list(Collection<String> names) {
        String listed = names.stream().limit(LISTED_NAMES).map(Wording::clip).collect(Collectors.joining(", "));
        return names.size() > LISTED_NAMES ? listed + " and " + (names.size() - LISTED_NAMES) + " more" : listed;
    }

    /** Gives "1 argument" or "2 arguments". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** The candidate that the name is most likely a slip for, if any is close enough. */
    public static Optional<String> closest(String name, Iterable<String> candidates) {
        if (name.length() > QUOTED_LENGTH * 2) {
            return Optional.empty();
        }
        String wanted = name.toLowerCase(Locale.ROOT);
        String best = null;
        int bestDistance = Math.max(1, Math.min(3, name.length() / 3)) + 1;
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - name.length()) < bestDistance) {
                int distance = distance(wanted, candidate.toLowerCase(Locale.ROOT));
                if (distance < bestDistance && distance < name.length()) {
                    best = candidate;
                    bestDistance = distance;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** The edit distance, with two swapped neighbours counting as one edit. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
