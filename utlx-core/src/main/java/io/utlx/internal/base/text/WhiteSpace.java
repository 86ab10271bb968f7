package io.utlx.internal.base.text;

/** White space as the built-in {@code trim} sees it, which includes the no-break spaces. */
public final class WhiteSpace {
    private WhiteSpace() {}

    public static boolean is(int character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character);
    }

    /** The text without white space at its ends. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && is(text.charAt(start))) {
            start++;
        }
        while (start < end && is(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }
}
