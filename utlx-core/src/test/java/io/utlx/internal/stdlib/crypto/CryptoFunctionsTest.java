package io.utlx.internal.stdlib.crypto;

import static io.utlx.testing.Scripts.eval;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.error.EvaluationException;
import io.utlx.error.LimitException;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class CryptoFunctionsTest {
    @Test
    void everyDigestButMd2HasAnHmac() {
        assertThat(eval("map(['hmacsha512/224', 'SHA-512/256', 'Hmacsha3-224', 'sha1'],"
                        + " (name) -> length(hmac('', 'k', name)))"))
                .isEqualTo("[56,64,56,40]");
        assertThatThrownBy(() -> eval("hmac('', 'k', 'MD2')")).hasMessageContaining("Unknown HMAC algorithm");
    }

    @Test
    void untypedTextIsHashedAsItIsSpelled() {
        assertThat(eval("sha256($input.a) == sha256('10.50')", "xml", "<a>10.50</a>"))
                .isEqualTo("true");
    }

    @Test
    void parsedXmlHasADigestUnderKnownNamesOnly() {
        String calls = "let hex = upper(sha384('<a><b></b></a>')) in [validateDigest($input, hex, 'SHA-384'),"
                + " validateDigest($input, hex), validateDigest($input, hex, 'sha384', 'none')]";
        assertThat(eval(calls, "xml", "<a xmlns:unused='urn:u'><b/></a>")).isEqualTo("[true,false,false]");
    }

    @Test
    void messagesHoldNoKeys() {
        for (String call : List.of(
                "hmac('a', $input.n)",
                "signJWS('a', $input.n)",
                "encryptAES('a', $input.s, $input.s)",
                "rsaSign('a', $input.s)",
                "decodeJWT($input.s)",
                "fromBase64($input.s)",
                "verifyJWTWithJWKS('a.b.c', $input.s)")) {
            assertThatThrownBy(() -> eval(call, "{\"n\": 987654, \"s\": \"x987654!\"}"))
                    .isInstanceOf(EvaluationException.class)
                    .hasMessageNotContaining("987654");
        }
    }

    @Test
    void decryptedBytesThatAreNoTextAreAnError() {
        assertThatThrownBy(() -> eval("let k = generateKey() in decryptAES(encryptAES(fromBytes([255]), k, k), k, k)"))
                .hasMessageContaining("not UTF-8");
    }

    @Test
    void sizesAreBounded() {
        assertThatThrownBy(() -> eval("generateKey(2e9)")).isInstanceOf(LimitException.class);
        assertThatThrownBy(() -> eval("generateUuidV7Batch(2e9)")).isInstanceOf(LimitException.class);
        assertThatThrownBy(() -> eval("generateRSAKeyPair(65536)")).hasMessageContaining("1024, 2048 or 4096");
    }

    @Test
    void aBatchOfUuidsAscendsStrictly() {
        List<String> uuids = List.of(
                eval("generateUuidV7Batch(5000)").replaceAll("[\\[\\]\"]", "").split(","));
        assertThat(uuids).hasSize(5000).isSorted().doesNotHaveDuplicates();
        assertThat(uuids)
                .allMatch(text -> UUID.fromString(text).version() == 7
                        && UUID.fromString(text).variant() == 2);
    }

    @Test
    void maskHidesElementsButNotAttributes() {
        assertThat(eval("mask($input, ['pin'])", "xml", "<a xmlns:p='u' p:pin='1'><p:pin>2</p:pin><b>3</b></a>"))
                .isEqualTo("{\"a\":{\"@xmlns:p\":\"u\",\"@p:pin\":\"1\",\"p:pin\":\"***\",\"b\":3}}");
        assertThat(eval("mask('😀😀😀', 1)")).isEqualTo("\"😀**\"");
        assertThatThrownBy(() -> eval("mask({pin: 1}, null)")).hasMessageContaining("an array of names");
    }
}
