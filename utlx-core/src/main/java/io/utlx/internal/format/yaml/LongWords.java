package io.utlx.internal.format.yaml;

import io.utlx.internal.format.LongTokens;
import io.utlx.internal.format.TextPieces;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/**
 * Keeps very long words, such as an attachment in Base64, away from the parser, which would need ten times their size
 * in memory. The middle of each is replaced by a stand-in that has the same meaning to YAML's syntax: none.
 */
final class LongWords {
    private static final int LONG = 1 << 16;
    /** What stays of each end, since it may belong to an escape or an indicator. */
    private static final int KEPT = 16;

    private record Span(int start, int end) {}

    private final String text;
    private final List<Span> spans = new ArrayList<>();
    private final String marker;

    LongWords(String text) {
        this.text = text;
        // A long word covers one of these positions at least.
        for (int probe = LONG; probe < text.length(); probe += LONG) {
            int start = probe;
            int end = probe;
            while (start > 0 && LongTokens.isBase64(text.charAt(start - 1))) {
                start--;
            }
            while (end < text.length() && LongTokens.isBase64(text.charAt(end))) {
                end++;
            }
            if (end - start > LONG) {
                spans.add(new Span(start + KEPT, end - KEPT));
                probe = end;
            }
        }
        // Random, so that no text holds it by itself.
        marker = spans.isEmpty() ? "" : "x" + UUID.randomUUID();
    }

    boolean hasAny() {
        return !spans.isEmpty();
    }

    String shortened() {
        if (spans.isEmpty()) {
            return text;
        }
        TextPieces shortened = new TextPieces("");
        int from = 0;
        for (int i = 0; i < spans.size(); i++) {
            String standIn = marker + i + 'x';
            shortened.append(text, from, spans.get(i).start());
            shortened.append(standIn, 0, standIn.length());
            from = spans.get(i).end();
        }
        shortened.append(text, from, text.length());
        return shortened.join();
    }

    /** A scalar of the shortened text as it is in the whole one. */
    String restore(String scalar) {
        if (spans.isEmpty() || !scalar.contains(marker)) {
            return scalar;
        }
        TextPieces restored = new TextPieces("");
        int from = 0;
        for (int at; (at = scalar.indexOf(marker, from)) >= 0; ) {
            int end = scalar.indexOf('x', at + marker.length());
            Span span = spans.get(Integer.parseInt(scalar, at + marker.length(), end, 10));
            restored.append(scalar, from, at);
            restored.append(text, span.start(), span.end());
            from = end + 1;
        }
        restored.append(scalar, from, scalar.length());
        return restored.join();
    }
}
