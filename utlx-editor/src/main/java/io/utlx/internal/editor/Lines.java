package io.utlx.internal.editor;

import io.utlx.internal.editor.result.Place;
import io.utlx.internal.editor.result.Range;
import io.utlx.internal.syntax.SourceText;
import io.utlx.internal.syntax.Span;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Converts between offsets in a text and places. A place beyond the end of a line or of the text is that end. */
final class Lines {
    private final SourceText source;
    private final int[] starts;

    Lines(SourceText source) {
        String text = source.text();
        this.source = source;
        this.starts = IntStream.rangeClosed(0, text.length())
                .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
                .toArray();
    }

    int offset(Place place) {
        int length = source.text().length();
        if (place.line() >= starts.length) {
            return length;
        }
        int line = Math.max(0, place.line());
        int end = line + 1 < starts.length ? starts[line + 1] - 1 : length;
        return starts[line] + Math.max(0, Math.min(place.character(), end - starts[line]));
    }

    Place place(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new Place(line, offset - starts[line]);
    }

    Range range(int start, int end) {
        return new Range(place(start), place(end));
    }

    Range range(Span span) {
        return range(span.start(), span.end());
    }
}
