package io.utlx.internal.stdlib.binary;

import static io.utlx.testing.Scripts.eval;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.config.Limits;
import io.utlx.error.EvaluationException;
import io.utlx.error.LimitException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class ExpansionTest {
    private static String on(byte[] data, String expression) {
        return eval(expression, json(data));
    }

    private static String json(byte[] data) {
        return '"' + Base64.getEncoder().encodeToString(data) + '"';
    }

    private static void fails(byte[] data, String expression, String message) {
        assertThatThrownBy(() -> on(data, expression))
                .isInstanceOf(EvaluationException.class)
                .hasMessageContaining(message);
    }

    private static byte[] gzip(List<String> members) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (String member : members) {
            try (OutputStream gzip = new GZIPOutputStream(out)) {
                gzip.write(member.getBytes(UTF_8));
            }
        }
        return out.toByteArray();
    }

    private static byte[] zip(Charset names, List<String> entries, String content) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out, names)) {
            zip.setComment("a comment");
            for (String name : entries) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(content.getBytes(ISO_8859_1));
            }
        }
        return out.toByteArray();
    }

    @Test
    void gzipMembersAreJoinedHoweverManyThereAre() throws IOException {
        assertThat(on(gzip(List.of("a", "", "b")), "binaryToString(gunzip($input))"))
                .isEqualTo("\"ab\"");
        assertThat(on(gzip(Collections.nCopies(20_000, "")), "binaryLength(gunzip($input))"))
                .isEqualTo("0");
    }

    @Test
    void aGzipHeaderMayNameAFile() {
        byte[] named = HexFormat.of().parseHex("1f8b0808000000000003612e74787400cbc80400ac2a93d802000000");
        assertThat(on(named, "binaryToString(gunzip($input))")).isEqualTo("\"hi\"");
    }

    @Test
    void aCutInALaterMemberIsAnError() throws IOException {
        byte[] both = gzip(List.of("first", "second"));
        for (int length = gzip(List.of("first")).length + 1; length < both.length; length++) {
            fails(Arrays.copyOf(both, length), "gunzip($input)", "damaged");
        }
    }

    @Test
    void zlibAndLongRawStreamsInflate() throws IOException {
        ByteArrayOutputStream zlib = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(zlib)) {
            out.write("order".getBytes(UTF_8));
        }
        assertThat(on(zlib.toByteArray(), "binaryToString(inflate($input))")).isEqualTo("\"order\"");
        byte[] noise = new byte[300_000];
        new Random(1).nextBytes(noise);
        for (byte[] data : List.of(noise, new byte[300_000], new byte[8192])) {
            assertThat(on(data, "map([0, 9], (n) -> binaryEquals(inflate(deflate(fromBase64($input), n)), $input))"))
                    .isEqualTo("[true,true]");
        }
    }

    @Test
    void membersAndEntriesShareTheLimitOnInputs() throws IOException {
        Utlx.Builder small = Utlx.builder().limits(Limits.defaults().withMaxInputBytes(10_000));
        String piece = "x".repeat(6_000);
        String archive = json(zip(UTF_8, List.of("a", "b"), piece));
        assertThat(eval(small, "binaryLength(readZipEntry($input, 'b'))", archive))
                .isEqualTo("6000");
        assertThatThrownBy(() -> eval(small, "try { unzipArchive($input) } catch { 0 }", archive))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("maxInputBytes");
        String members = json(gzip(List.of(piece, piece)));
        assertThatThrownBy(() -> eval(small, "gunzip($input)", members))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("maxInputBytes");
    }

    @Test
    void expansionIsHeldToWhatARunMayBuild() throws IOException {
        Utlx.Builder small = Utlx.builder().limits(Limits.defaults().withMaxBuiltBytes(100_000));
        String data = json(gzip(List.of("x".repeat(1_000_000))));
        assertThatThrownBy(() -> eval(small, "binaryLength(gunzip($input))", data))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("maxBuiltBytes");
    }

    @Test
    void aChangedByteNeverGivesOtherContent() throws IOException {
        byte[] archive = zip(UTF_8, List.of("a"), "content");
        Transformation content = Utlx.builder()
                .build()
                .compile("try { map(unzipArchive($input).*, binaryToString)[0] ?? 'none' } catch { 'damaged' }");
        for (int i = 0; i < archive.length; i++) {
            byte[] changed = archive.clone();
            changed[i] ^= (byte) 0x81;
            assertThat(content.transform(Input.of(json(changed))).asString())
                    .containsAnyOf("\"content\"", "\"damaged\"");
        }
        fails(Arrays.copyOf(archive, archive.length - 30), "listZipEntries($input)", "not a ZIP archive");
    }

    @Test
    void archivesMayBeZip64OrFollowALauncherOrHaveOldNames() throws IOException {
        List<String> names = IntStream.range(0, 70_000).mapToObj(i -> "n" + i).toList();
        assertThat(on(zip(UTF_8, names, ""), "listZipEntries($input)[69999]")).isEqualTo("\"n69999\"");
        byte[] old = zip(Charset.forName("IBM437"), List.of("Größe"), "x");
        assertThat(on(old, "unzipArchive(binaryConcat(toBinary('#!/bin/sh'), $input))"))
                .isEqualTo("{\"Größe\":\"eA==\"}");
    }

    @Test
    void theJdkReadsOurArchives() throws IOException {
        String base64 = eval("zipArchive({'é.txt': 10.5})").replace("\"", "");
        try (ZipInputStream zip =
                new ZipInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(base64)))) {
            assertThat(zip.getNextEntry().getName()).isEqualTo("é.txt");
            assertThat(zip.readAllBytes()).asString(UTF_8).isEqualTo("10.5");
        }
    }

    @Test
    void aManifestLineMayBeWrappedInsideACharacter() throws IOException {
        byte[] jar =
                zip(UTF_8, List.of("meta-inf/manifest.mf"), "By: Ren\u00C3\r\n \u00A9\r\nA: b: c\r\n\r\nName: x\r\n");
        assertThat(on(jar, "readJarManifest($input)")).isEqualTo("{\"By\":\"René\",\"A\":\"b: c\"}");
    }
}
