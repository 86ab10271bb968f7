package io.utlx.internal.format.yaml;

import io.utlx.config.Limits;
import io.utlx.error.InputException;
import io.utlx.internal.base.Wording;
import io.utlx.internal.format.Source;
import io.utlx.internal.limit.Limit;
import java.io.Reader;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** The events of SnakeYAML Engine's parser for one text, with its failures in our users' terms. */
final class YamlEvents {
    private static final int SMALLEST_READ = 1024;
    private static final int LARGEST_READ = 1 << 20;
    private static final int LONGEST_REASON = 120;
    private static final String LONG_VALUE = "A YAML text with a very long value";

    private final Source source;
    private final LongWords longWords;
    private final String text;
    private final StreamReader position;
    private final Parser parser;
    private int eventStart;

    YamlEvents(String original, Source source) {
        this.source = source;
        this.longWords = new LongWords(original);
        if (longWords.hasAny()) {
            Limit.checkCopy(LONG_VALUE, original, source.budget().limits());
        }
        this.text = longWords.shortened();
        // Our own limits stand in for the library's, so that errors name the option that raises them.
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(Math.min(text.length() + 1, LARGEST_READ))
                .build();
        this.position = new StreamReader(settings, new Feed());
        this.parser = new ParserImpl(settings, position);
        source.linesFrom(() -> position.getLine() + 1L);
    }

    Event next() {
        source.budget().tick();
        eventStart = position.getIndex();
        try {
            return parser.next();
        } catch (MarkedYamlEngineException e) {
            throw error(e.getProblemMark(), "malformed YAML: " + reason(e) + hint(e.getProblemMark()));
        } catch (ReaderException e) {
            throw forbidden(e.getCodePoint());
        } catch (YamlEngineException | NumberFormatException e) {
            // The second comes from an escape such as \x at the very end.
            throw error(position.getMark(), "malformed YAML: " + clip(e.getMessage()));
        }
    }

    /** The scalar's text. */
    String textOf(ScalarEvent scalar) {
        return longWords.restore(scalar.getValue());
    }

    InputException error(Event at, String reason) {
        return error(at.getStartMark(), reason);
    }

    private InputException error(Optional<Mark> at, String reason) {
        return at.map(mark -> source.error(mark.getLine() + 1L, mark.getColumn() + 1L, reason))
                .orElseGet(() -> source.error(reason));
    }

    private static String reason(MarkedYamlEngineException e) {
        String problem = clip(e.getProblem());
        if (e.getContext() == null
                || e.getContext().isEmpty()
                || e.getContextMark().isEmpty()) {
            return problem;
        }
        return problem + " (" + clip(e.getContext()) + " from line "
                + (e.getContextMark().get().getLine() + 1) + ")";
    }

    /** Text from a web page can have no-break spaces, which look right and fail on their line or the next. */
    private String hint(Optional<Mark> at) {
        int line = at.map(Mark::getLine).orElse(0);
        boolean noBreak = text.lines()
                .skip(Math.max(0, line - 1))
                .limit(2)
                .anyMatch(near -> near.startsWith("\u00A0") || near.contains(":\u00A0") || near.contains("-\u00A0"));
        return noBreak ? "; a no-break space (U+00A0) stands here or just above, and YAML needs an ordinary one" : "";
    }

    private InputException forbidden(int character) {
        long line = (text.substring(0, Math.max(0, text.indexOf(character))) + ".")
                .lines()
                .count();
        return source.error(
                line,
                0,
                String.format(
                        Locale.ROOT,
                        "malformed YAML: the character U+%04X may only be written as an escape in double quotes; if"
                                + " the text is in another encoding, name that with the input option encoding",
                        character));
    }

    private static String clip(@Nullable String message) {
        return Wording.clip(String.valueOf(message), LONGEST_REASON);
    }

    /**
     * Hands the text to the library. With each read that copies all of the token that it is looking at, as ints. So
     * reads grow with the token, which keeps the time linear, and its size is held to the input limit.
     */
    private final class Feed extends Reader {
        private int offset;
        private int codePoints;
        private boolean longToken;

        @Override
        public int read(char[] target, int from, int length) {
            if (offset == text.length()) {
                return -1;
            }
            int pending = codePoints - position.getIndex();
            Limits limits = source.budget().limits();
            if (pending > LARGEST_READ
                    && (pending + restOfHeldLine(pending)) * Integer.BYTES > limits.maxInputBytes()) {
                throw Limit.INPUT_BYTES.exceeded(
                        "Line " + (position.getLine() + 1) + " of the YAML text, at 4 bytes a character,", limits);
            }
            long longest = Limit.longestToken(limits);
            if (position.getIndex() - eventStart > longest) {
                throw Limit.tokenTooLong("The YAML value at line " + (position.getLine() + 1), limits);
            }
            if (!longToken && codePoints - eventStart > longest / 4) {
                longToken = true;
                Limit.checkCopy(LONG_VALUE, text, limits);
            }
            // One place stays free: some versions overrun their buffer for the second half of a surrogate pair.
            int count = Math.min(
                    Math.max(1, length - 1), Math.max(SMALLEST_READ, (int) Math.min(pending, longest - pending)));
            int end = Math.min(text.length(), offset + count);
            for (int i = offset; i < end; i++) {
                char c = text.charAt(i);
                target[from + i - offset] = c;
                codePoints += Character.isLowSurrogate(c) ? 0 : 1;
            }
            count = end - offset;
            offset = end;
            source.budget().tick((count + (long) pending) >> 3);
            return count;
        }

        /** A parser that holds blanks is reading a whole line, so one that is too long is refused before it grows. */
        private long restOfHeldLine(int pending) {
            if (text.lastIndexOf(' ', offset - 1) < offset - pending / 2) {
                return 0;
            }
            int end = offset;
            while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
                end++;
            }
            return text.codePointCount(offset, end);
        }

        @Override
        public void close() {
            // The text is in memory.
        }
    }
}
