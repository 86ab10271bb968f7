package io.utlx.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.config.Limits;
import io.utlx.error.InputException;
import io.utlx.internal.limit.Budget;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecodedTest {
    private static final String LATIN = "<?xml version='1.0' encoding='ISO-8859-1'?><a>é</a>";

    private static String decode(Object content, Charset option, Charset host) throws IOException {
        Source source = new Source("input", content, host, null, new Budget(Limits.defaults()));
        return Decoded.of(source, option, true).text();
    }

    /** From memory, and from a stream that gives one byte at a time. */
    private static void assertDecodes(byte[] bytes, Charset option, Charset host, String expected) throws IOException {
        InputStream trickle = new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] target, int from, int length) {
                return super.read(target, from, Math.min(length, 1));
            }
        };
        assertThat(decode(bytes, option, host)).isEqualTo(expected);
        assertThat(decode(trickle, option, host)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aBomWinsAndIsNotNeeded(String encoding) throws IOException {
        for (String text : List.of("1", "é", "名,前\n1,2", "[\"é€\uD83D\uDE00\"]".repeat(2000))) {
            assertDecodes(("\uFEFF" + text).getBytes(encoding), ISO_8859_1, ISO_8859_1, text);
            assertDecodes(text.getBytes(encoding), null, null, text);
        }
    }

    @Test
    void thenTheOptionThenTheHostThenTheDeclaration() throws IOException {
        assertDecodes(LATIN.getBytes(UTF_8), UTF_8, ISO_8859_1, LATIN);
        assertDecodes(LATIN.getBytes(UTF_8), null, UTF_8, LATIN);
        assertDecodes(LATIN.getBytes(ISO_8859_1), null, null, LATIN);
        String ebcdic = LATIN.replace("ISO-8859-1", "IBM037");
        assertDecodes(ebcdic.getBytes("IBM037"), null, null, ebcdic);
    }

    @Test
    void utf16WithoutAByteOrderFindsIt() throws IOException {
        assertDecodes("ab".getBytes(UTF_16LE), StandardCharsets.UTF_16, null, "ab");
    }

    @Test
    void aDeclarationOfUtf16OnSingleBytesIsIgnored() throws IOException {
        String xml = LATIN.replace("ISO-8859-1", "UTF-16");
        assertDecodes(xml.getBytes(UTF_8), null, null, xml);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "abc\0defg", "ABC\0\0\0\0\0DEF\0", "AB\0\0CDEF", "\0\0\0\0AB", "ab\0cd\0ef"})
    void nulPaddingIsNoWideEncoding(String text) throws IOException {
        assertDecodes(text.getBytes(UTF_8), null, null, text);
    }

    @Test
    void charactersAreDecodedAlreadyAndLoseOneBom() throws IOException {
        assertThat(decode("\uFEFF\uFEFF" + LATIN, UTF_16LE, null)).isEqualTo("\uFEFF" + LATIN);
        assertThat(decode(new StringReader("\uFEFF" + LATIN), UTF_16LE, null)).isEqualTo(LATIN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"E9", "C0AF", "EDA080", "F4908080", "E282", "80"})
    void bytesThatDoNotFitNameTheOffsetAndTheOption(String bad) {
        byte[] bytes = HexFormat.of().parseHex("61".repeat(20_000) + bad);
        for (Object content : List.of(bytes, new ByteArrayInputStream(bytes))) {
            assertThatThrownBy(() -> decode(content, null, null))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("offset 20000", "encoding", "0x" + bad.substring(0, 2));
        }
    }

    @Test
    void unmappedBytesAndUnknownEncodingsAreErrors() {
        assertThatThrownBy(() -> decode(new byte[] {'a', (byte) 0x81}, Charset.forName("windows-1252"), null))
                .hasMessageContainingAll("offset 1", "windows-1252");
        assertThatThrownBy(() -> decode(LATIN.replace("ISO", "OSI").getBytes(UTF_8), null, null))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("OSI-8859-1");
    }
}
