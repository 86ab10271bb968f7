package io.utlx.internal.stdlib.date;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A date pattern as its pieces: each run of one letter, and what stands between them. */
record PatternLetters(List<Piece> pieces) {
    private static final char NO_LETTER = 0;

    /** A run of this letter, which the {@code p} of its padding may precede; or other text, with no letter. */
    record Piece(char letter, String text) {
        /** Whether it is just one of these letters, so many times. */
        boolean is(String letters, int count) {
            return text.length() == count && letters.indexOf(letter) >= 0;
        }
    }

    static PatternLetters of(String pattern) {
        List<Piece> pieces = new ArrayList<>();
        for (int start = 0, end; start < pattern.length(); start = end) {
            int first = pattern.charAt(start) == 'p' ? Math.min(endOfRun(pattern, start), pattern.length() - 1) : start;
            char c = pattern.charAt(first);
            boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
            end = c == '\'' ? endOfQuote(pattern, first) : endOfRun(pattern, first);
            pieces.add(new Piece(letter ? c : NO_LETTER, pattern.substring(start, end)));
        }
        return new PatternLetters(List.copyOf(pieces));
    }

    private static int endOfRun(String pattern, int start) {
        int end = start;
        while (end < pattern.length() && pattern.charAt(end) == pattern.charAt(start)) {
            end++;
        }
        return end;
    }

    /** A doubled quote inside stands for itself. */
    private static int endOfQuote(String pattern, int start) {
        int close = pattern.indexOf('\'', start + 1);
        while (close >= 0 && pattern.startsWith("''", close)) {
            close = pattern.indexOf('\'', close + 2);
        }
        return close < 0 ? pattern.length() : close + 1;
    }

    boolean hasAny(String letters) {
        for (Piece piece : pieces) {
            if (letters.indexOf(piece.letter) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** With the letters that the writer meant, where those written make no sense beside the others. */
    PatternLetters corrected() {
        PatternLetters meant = this;
        if (hasAny("m") && hasAny("yuYdD") && !hasAny("MLHhKks")) {
            meant = meant.replace('m', 'M');
        }
        if (meant.hasAny("ML") && hasAny("Y") && !hasAny("wW")) {
            meant = meant.replace('Y', 'y');
        }
        // No day of the month has three digits.
        if (meant.hasAny("ML") && hasAny("D") && !hasAny("d") && pieces.stream().noneMatch(p -> p.is("D", 3))) {
            meant = meant.replace('D', 'd');
        }
        return meant;
    }

    private PatternLetters replace(char written, char meant) {
        return new PatternLetters(pieces.stream()
                .map(piece -> piece.letter == written ? new Piece(meant, piece.text.replace(written, meant)) : piece)
                .toList());
    }

    String pattern() {
        return pieces.stream().map(Piece::text).collect(Collectors.joining());
    }
}
