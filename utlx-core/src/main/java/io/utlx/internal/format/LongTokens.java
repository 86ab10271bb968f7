package io.utlx.internal.format;

import io.utlx.config.Limits;
import io.utlx.internal.limit.Limit;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/**
 * Stands before a parser that gathers each token in one growing array, which takes five or more bytes for a character,
 * in blocks that a heap in use may lack. It bounds what the parser gathers. So that an attachment in Base64 can still
 * have the size of the whole input, it keeps the middle of a long word aside, and gives the parser a stand-in.
 */
public final class LongTokens extends Reader {
    /** More of a word than any parser looks ahead, so that what follows is part of the token that it is reading. */
    private static final int SEEN_BY_PARSER = 1024;

    private final Reader text;
    private final String syntax;
    private final String subject;
    private final Limits limits;
    private final long longest;
    private final List<TextPieces> aside = new ArrayList<>(0);
    private String marker = "";
    private CharBuffer waiting = CharBuffer.allocate(0);
    private long gathered;
    private long wordLength;
    private boolean watching = true;

    /**
     * Wraps a text.
     *
     * @param syntax characters that mean something to the parser, though Base64 may have them
     * @param subject what a token is, for the error
     */
    public LongTokens(Reader text, String syntax, String subject, Limits limits) {
        this.text = text;
        this.syntax = syntax;
        this.subject = subject;
        this.limits = limits;
        this.longest = Limit.longestToken(limits);
    }

    /** Whether any alphabet of Base64 has the character. */
    public static boolean isBase64(char c) {
        return c < 0x80 && (Character.isLetterOrDigit(c) || "+/=_-".indexOf(c) >= 0);
    }

    /** Tells that the parser has finished a token, and that its stand-ins have been dealt with. */
    public void nextToken() {
        gathered = 0;
        wordLength = 0;
        if (hasStandIns()) {
            aside.clear();
        }
    }

    /** Lets the text pass as it is, while the parser reads something that it does not gather in one array. */
    public void watch(boolean on) {
        watching = on;
    }

    /** Whether the token has a stand-in that is not restored yet. */
    public boolean hasStandIns() {
        return !aside.isEmpty();
    }

    /** A part of the token as the input has it. Parts must be passed in their order. */
    public String restore(String part) {
        if (!hasStandIns() || !part.contains(marker)) {
            return part;
        }
        TextPieces whole = new TextPieces("");
        int from = 0;
        for (int at; (at = part.indexOf(marker, from)) >= 0; from = at + marker.length()) {
            whole.append(part, from, at);
            whole.append(aside.remove(0));
        }
        whole.append(part, from, part.length());
        return whole.join();
    }

    @Override
    public int read(char[] target, int from, int length) throws IOException {
        if (waiting.hasRemaining()) {
            return readWaiting(target, from, length);
        }
        int count = text.read(target, from, length);
        if (count <= 0 || !watching) {
            return count;
        }
        if (gathered > longest) {
            throw Limit.tokenTooLong(subject, limits);
        }
        if (gathered > longest / 8) {
            boolean inWord = isWord(target, from, count);
            if (inWord && wordLength >= SEEN_BY_PARSER) {
                setAside(target, from, count, length);
                return readWaiting(target, from, length);
            }
            wordLength = inWord ? wordLength + count : 0;
        }
        gathered += count;
        return count;
    }

    /** Takes what was just read, and every further read that is nothing but the same word. */
    private void setAside(char[] buffer, int from, int first, int length) throws IOException {
        TextPieces word = new TextPieces("");
        int count = first;
        do {
            word.append(buffer, from, count);
            count = text.read(buffer, from, length);
        } while (count >= 0 && isWord(buffer, from, count));
        aside.add(word);
        if (marker.isEmpty()) {
            marker = standIn();
        }
        waiting = CharBuffer.wrap(marker + new String(buffer, from, Math.max(count, 0)));
        gathered += waiting.length();
        wordLength = 0;
    }

    /** Random, so that no text holds it by itself. */
    private String standIn() {
        StringBuilder word = new StringBuilder();
        ("x" + UUID.randomUUID()).chars().filter(c -> syntax.indexOf(c) < 0).forEach(word::appendCodePoint);
        return word.toString();
    }

    private int readWaiting(char[] target, int from, int length) {
        int count = Math.min(length, waiting.remaining());
        waiting.get(target, from, count);
        return count;
    }

    private boolean isWord(char[] buffer, int from, int count) {
        for (int i = from; i < from + count; i++) {
            if (!isBase64(buffer[i]) || syntax.indexOf(buffer[i]) >= 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void close() {
        // The text is its owner's to close.
    }
}
