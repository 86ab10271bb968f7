package io.utlx.internal.stdlib.crypto;

import static io.utlx.testing.Scripts.eval;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import io.utlx.Input;
import io.utlx.Utlx;
import io.utlx.config.Dialect;
import io.utlx.error.LimitException;
import io.utlx.testing.Scripts;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class XmlSignaturesTest {
    private static final String KEYS = eval("generateRSAKeyPair()");

    private static String run(String expression, String xml) {
        String script = Scripts.script("json", "text", "let keys = " + KEYS + "\nlet xml = $input\n" + expression);
        String json = '"' + xml.replace("\"", "\\\"").replace("\r", "\\r").replace("\n", "\\n") + '"';
        return Utlx.builder().build().compile(script).transform(Input.of(json)).asString();
    }

    private static String sign(String xml) {
        return run("signXML(xml, keys.privateKey, keys.publicKey)", xml);
    }

    private static String verify(String xml) {
        return run("`${verifyXMLSignature(xml)}`", xml);
    }

    @Test
    void signingLeavesTheTextAsItIsWritten() {
        String start =
                "<?xml version='1.0'?>\r\n<a xmlns='urn:a' xmlns:ds='urn:b' xml:lang='nl' z='&#233;'><![CDATA[<]]>\r\n";
        String end = "</a ><!--</a>--><?note </a> <?x?>\n";
        String signed = sign(start + end);
        assertThat(signed)
                .startsWith(start + "<ds:Signature ")
                .endsWith("</ds:Signature>" + end)
                .doesNotContain("&#13;");
        assertThat(verify(signed)).isEqualTo("true");
        assertThat(verify(signed.replace("'nl'", "'de'"))).isEqualTo("false");
    }

    @Test
    void aSignedDocumentStillVerifiesAfterTheStrictDialectHasCopiedIt() {
        String signed = sign("<?view it?><a xmlns='urn:a' xmlns:p='urn:p'>\r\n  <b k='&#9;'> 1 </b><!-- c -->\n"
                + "<p:c><![CDATA[<]]></p:c><b/><d>x <i>y</i></d> </a>");
        for (String copy : List.of("$input", "mapTree($input, (node) -> node)", "{...$input, a: {...$input.a}}")) {
            String script = Scripts.script("xml", "xml", copy);
            assertThat(verify(Utlx.builder()
                            .dialect(Dialect.STRICT)
                            .build()
                            .compile(script)
                            .transform(Input.of(signed))
                            .asString()))
                    .as(copy)
                    .isEqualTo("true");
        }
    }

    @Test
    void anEmptyRootIsOpened() {
        String signed = sign("<p:a xmlns:p='urn:/>' /><!-- / -->");
        assertThat(signed).startsWith("<?xml ").endsWith("</ds:Signature></p:a><!-- / -->");
        assertThat(verify(signed)).isEqualTo("true");
    }

    @Test
    void aTextInPiecesIsReadWhole() {
        String signed = sign("<a>" + "x &amp; <![CDATA[<y>]]>".repeat(2000) + "</a>");
        String pieces = signed.replaceFirst("(<ds:SignatureValue>)(....)", "$1<![CDATA[$2]]>");
        assertThat(pieces).isNotEqualTo(signed);
        assertThat(verify(pieces)).isEqualTo("true");
        assertThat(verify("\uFEFF" + signed)).isEqualTo("true");
    }

    @Test
    void onlyXml11HasFurtherLineEnds() {
        for (String end : List.of("\u0085", "\r\u0085", "\u2028")) {
            String newer = sign("<?xml version='1.1'?><a>x\ny</a>");
            assertThat(verify(newer.replace("x\ny", "x" + end + "y"))).isEqualTo("true");
            assertThat(verify(sign("<a>x\ny</a>").replace("x\ny", "x" + end + "y")))
                    .isEqualTo("false");
        }
    }

    @Test
    void whatCannotBeReadIsNamed() {
        String error = "getXMLSignatureInfo(xml).error";
        assertThat(run(error, "<!DOCTYPE a><a/>")).isEqualTo("The XML has a DOCTYPE, which signed XML may not have");
        assertThat(run(error, " <?xml version='1.0'?><a/>"))
                .isEqualTo("The XML has white space before its declaration");
        assertThat(run(error, "<a>\n</b>"))
                .startsWith("The XML cannot be read: line 2, ")
                .contains("</b>");
    }

    @Test
    void nothingOutsideTheTextIsRead() throws IOException {
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.close();
        });
        server.start();
        try {
            String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/x";
            String signed = sign("<a/>");
            for (String xml : List.of(
                    signed.replace("URI=\"\"", "URI=\"" + url + "\""),
                    signed.replace("<a>", "<!DOCTYPE a SYSTEM '" + url + "'><a>"),
                    signed.replaceAll("<ds:KeyValue>.*</ds:KeyValue>", "<ds:RetrievalMethod URI='" + url + "'/>"))) {
                assertThat(verify(xml)).isEqualTo("false");
                assertThat(run("`${getXMLSignatureInfo(xml).found}`", xml))
                        .isEqualTo(String.valueOf(!xml.contains("DOCTYPE")));
            }
            assertThat(requests).hasValue(0);
        } finally {
            server.stop(0);
        }
    }

    @Test
    void aSignatureWithAPieceMissingIsFalseAndNoException() {
        String signed = sign("<a/>");
        Matcher names = Pattern.compile("<(ds:\\w+)").matcher(signed);
        while (names.find()) {
            String name = names.group(1);
            String emptied = signed.replaceFirst(
                    "(<" + name + "\\b[^>]*(?<!/)>).*</" + name + ">|(<" + name + ") [^>]*(/>)", "<" + name + "/>");
            assertThat(verify(emptied)).as(name).isEqualTo("false");
            assertThat(run("`${getXMLSignatureInfo(xml).found}`", emptied)).isIn("true", "false");
        }
    }

    @Test
    void aWeakSignatureIsDescribedButNotAccepted() {
        String weak = sign("<a/>").replace(XmlSigner.DEFAULT_METHOD, "http://www.w3.org/2000/09/xmldsig#rsa-sha1");
        assertThat(run("getXMLSignatureInfo(xml).algorithm", weak)).endsWith("#rsa-sha1");
        assertThat(verify(weak)).isEqualTo("false");
    }

    @Test
    void nestingIsLimited() {
        assertThat(verify(sign("<a>".repeat(990) + "</a>".repeat(990)))).isEqualTo("true");
        assertThatThrownBy(() -> verify("<a>".repeat(5000) + "</a>".repeat(5000)))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("maxDepth");
    }
}
