package io.utlx.internal.format;

import io.utlx.internal.base.Wording;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The encoding of a document and the length of its BOM. */
record Encoding(Charset charset, int bomLength) {
    /** How much of a stream {@link #detect} needs to see. */
    static final int HEAD_LENGTH = 1024;

    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Encoding PLAIN_UTF_8 = new Encoding(StandardCharsets.UTF_8, 0);
    private static final Pattern DECLARED = Pattern.compile("\\s*<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([^\"'>]*)");
    private static final byte[] USUAL_DECLARATION =
            "<?xml version=\"1.0\" encoding=\"UTF-8\"".getBytes(StandardCharsets.US_ASCII);

    static Encoding detect(byte[] head, @Nullable Charset chosen, boolean xml, Source source) {
        Encoding marked = byBom(head);
        if (marked != null) {
            return marked;
        }
        Charset wide = byZeroBytes(head);
        if (chosen != null) {
            // "UTF-16" and "UTF-32" leave the byte order open.
            return new Encoding(wide != null && wide.name().startsWith(chosen.name()) ? wide : chosen, 0);
        }
        if (wide != null) {
            return new Encoding(wide, 0);
        }
        return xml ? byDeclaration(head, source) : PLAIN_UTF_8;
    }

    private static @Nullable Encoding byBom(byte[] head) {
        int first = byteAt(head, 0);
        int second = byteAt(head, 1);
        if (first == 0xEF && second == 0xBB && byteAt(head, 2) == 0xBF) {
            return new Encoding(StandardCharsets.UTF_8, 3);
        }
        if (first == 0xFF && second == 0xFE) {
            boolean wide = byteAt(head, 2) == 0 && byteAt(head, 3) == 0;
            return wide ? new Encoding(UTF_32LE, 4) : new Encoding(StandardCharsets.UTF_16LE, 2);
        }
        if (first == 0xFE && second == 0xFF) {
            return new Encoding(StandardCharsets.UTF_16BE, 2);
        }
        boolean wide = first == 0 && second == 0 && byteAt(head, 2) == 0xFE && byteAt(head, 3) == 0xFF;
        return wide ? new Encoding(UTF_32BE, 4) : null;
    }

    /** Text of any format has ASCII near its start, whose zero bytes give away the width and order of its units. */
    private static @Nullable Charset byZeroBytes(byte[] head) {
        int end = Math.min(head.length, 64);
        int even = 0;
        int odd = 0;
        boolean nul = false;
        for (int i = 0; i + 1 < end; i += 2) {
            even += head[i] == 0 ? 1 : 0;
            odd += head[i + 1] == 0 ? 1 : 0;
            nul |= (head[i] | head[i + 1]) == 0;
        }
        if (nul) {
            // Two zeros in a row are half a unit of UTF-32, or padding in 8-bit text.
            ByteBuffer units = ByteBuffer.wrap(head, 0, end);
            return isUtf32(units) ? UTF_32BE : isUtf32(units.order(ByteOrder.LITTLE_ENDIAN)) ? UTF_32LE : null;
        }
        // A stray NUL in 8-bit text is no evidence, unless it is in the very first unit.
        if (even + odd == 0 || (Math.abs(even - odd) < 2 && head[0] != 0 && head[1] != 0)) {
            return null;
        }
        return even > odd ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private static boolean isUtf32(ByteBuffer units) {
        for (int i = 0; i + Integer.BYTES <= units.limit(); i += Integer.BYTES) {
            if (units.getInt(i) == 0 || !Character.isValidCodePoint(units.getInt(i))) {
                return false;
            }
        }
        return units.limit() >= Integer.BYTES;
    }

    private static Encoding byDeclaration(byte[] head, Source source) {
        int usual = USUAL_DECLARATION.length;
        if (head.length >= usual && Arrays.equals(head, 0, usual, USUAL_DECLARATION, 0, usual)) {
            return PLAIN_UTF_8;
        }
        boolean ebcdic = byteAt(head, 0) == 0x4C && byteAt(head, 1) == 0x6F && Charset.isSupported("IBM037");
        Charset ofDeclaration = ebcdic ? Charset.forName("IBM037") : StandardCharsets.ISO_8859_1;
        Matcher declared = DECLARED.matcher(new String(head, 0, Math.min(head.length, HEAD_LENGTH), ofDeclaration));
        if (!declared.lookingAt()) {
            return PLAIN_UTF_8;
        }
        try {
            Charset charset = Charset.forName(declared.group(1));
            // The declaration was just read as 8-bit text, so it cannot be right about being wider.
            boolean wide = charset.name().contains("UTF-16") || charset.name().contains("UTF-32");
            return wide ? PLAIN_UTF_8 : new Encoding(charset, 0);
        } catch (IllegalArgumentException e) {
            throw source.error("the XML declaration names the unknown encoding " + Wording.quote(declared.group(1))
                    + "; the input option encoding overrides it");
        }
    }

    private static int byteAt(byte[] bytes, int index) {
        return index < bytes.length ? bytes[index] & 0xFF : -1;
    }
}
