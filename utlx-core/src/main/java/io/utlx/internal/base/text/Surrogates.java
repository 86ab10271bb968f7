package io.utlx.internal.base.text;

/** Keeps the two UTF-16 units of a character above U+FFFF together wherever text is cut. */
public final class Surrogates {
    private Surrogates() {}

    /** Whether the position lies between the halves of a pair. */
    public static boolean splitsPair(String text, int position) {
        return position > 0
                && position < text.length()
                && Character.isSurrogatePair(text.charAt(position - 1), text.charAt(position));
    }

    /** Whether the text has half of a pair, which no encoding can hold. */
    public static boolean hasLone(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i)) && !splitsPair(text, i) && !splitsPair(text, i + 1)) {
                return true;
            }
        }
        return false;
    }

    /** The position, moved into the text and back to the start of a pair that it would cut. */
    public static int boundary(String text, int position) {
        return splitsPair(text, position) ? position - 1 : Math.max(0, Math.min(position, text.length()));
    }

    /** The text between the {@link #boundary} of each position; empty unless the end is after the start. */
    public static String cut(String text, int start, int end) {
        int from = boundary(text, start);
        int to = boundary(text, end);
        return from < to ? text.substring(from, to) : "";
    }
}
