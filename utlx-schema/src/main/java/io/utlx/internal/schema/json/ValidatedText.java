package io.utlx.internal.schema.json;

import io.utlx.internal.format.Source;
import io.utlx.internal.limit.InputMeter;
import io.utlx.internal.validate.Violations;
import java.io.IOException;
import java.io.Reader;

/** A text of JSON that gives its reader only what a scan, one record ahead, has found to be valid. */
final class ValidatedText extends Reader {
    private final Reader text;
    private final Violations violations;
    private final JsonScan scan;
    private final InputMeter meter;

    /** What the scan has read and the reader has not, from {@link #next} on. */
    private final StringBuilder held = new StringBuilder();

    private int next;
    private long given;

    ValidatedText(Reader text, Site root, boolean lines, Source source, Violations violations) throws IOException {
        this.text = text;
        this.violations = violations;
        this.scan = new JsonScan(new Copying(), root, lines, source, violations);
        this.meter = source.meter();
    }

    @Override
    public int read(char[] buffer, int from, int length) throws IOException {
        while (!scan.isDone() && (scan.offset() <= given || next == held.length())) {
            scan.step();
            if (violations.areFatal()) {
                scan.finish();
            }
        }
        long ready = scan.isDone() ? held.length() - next : Math.min(scan.offset() - given, held.length() - next);
        if (ready == 0) {
            // What passes after the scan has ended is held to the limits by its reader.
            meter.nextRecord();
            return text.read(buffer, from, length);
        }
        int count = (int) Math.min(ready, length);
        held.getChars(next, next + count, buffer, from);
        next += count;
        given += count;
        return count;
    }

    @Override
    public void close() {
        // The stream is the host's.
    }

    private final class Copying extends Reader {
        @Override
        public int read(char[] buffer, int from, int length) throws IOException {
            int count = text.read(buffer, from, length);
            if (count > 0 && !violations.areFatal()) {
                held.delete(0, next).append(buffer, from, count);
                next = 0;
            }
            return count;
        }

        @Override
        public void close() {
            // The stream is the host's.
        }
    }
}
