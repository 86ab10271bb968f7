package io.utlx.internal.stdlib.crypto;

import static io.utlx.testing.Scripts.eval;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.security.Key;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Base64;
import org.junit.jupiter.api.Test;

class PemKeysTest {
    /** Made by OpenSSL, as is the signature of "order" with its key. */
    private static final String CERTIFICATE = """
            -----BEGIN CERTIFICATE-----
            MIIDDTCCAfWgAwIBAgIULqX4580XtIjcj2zY4BCvSPXqGfIwDQYJKoZIhvcNAQEL
            BQAwFjEUMBIGA1UEAwwLZXhhbXBsZS5vcmcwHhcNMjYxMjIzMTkyODE3WhcNMzYx
            MjIwMTkyODE3WjAWMRQwEgYDVQQDDAtleGFtcGxlLm9yZzCCASIwDQYJKoZIhvcN
            AQEBBQADggEPADCCAQoCggEBALaHO9a5PKlshyCt58wo4KObucXxFwYrOFqkidVM
            Ol1aFSrv3g9Ywpvl/QtB4AdACM/iRUGOC2nwCU1oCarlEr/RhNjeqbJAgWGoNZ8u
            261FpfOWTLM02gaENEnhhRC3GwturDEt3Ht8HiUimQisImDYY3nrKj+kHx33fONp
            FEgeYWIhlpyNyEBzLuzfs6+ANqqSV/x1ono/A3crG+HYiSumpLmnkNuVzCr9LZs0
            t4EszdwWKW7OeaL6Thn72gBWgDlRabiQZHWAMlbRhhNsBhB6sjFAlUkaxuub0pjK
            qN0UZln5VKpEd3T0+YDeuUnkkXNSwZv39qPIYXezomp0Bp0CAwEAAaNTMFEwHQYD
            VR0OBBYEFJmE5beHYi5r0E4Y7COqLSirifDcMB8GA1UdIwQYMBaAFJmE5beHYi5r
            0E4Y7COqLSirifDcMA8GA1UdEwEB/wQFMAMBAf8wDQYJKoZIhvcNAQELBQADggEB
            ABwRFl2BlA5ai7RkKZxzH1Dhe8EtFICHOV2N58G3oqFWjfSfCvTQ4Kcsy2WBx1Tc
            d1f3+Kyjwz1BrWGK32Zl4pOEb9vc1K6osq1R8OsjM3Q2Nlc5QC0RlZsbABjIOE7p
            MTYQC72cWYlZYYx2hegvtY9nRBcuFGrz1iN0Rtbf7qIJtITuo4sYip0YEKJA7xWk
            n5CPMB0FwxjDwII1bo6bsgawpeMboUYGaym/gk2b+y88rYJhg2ZvTBthz6lF7inb
            98YtLavyPz6FmTVkq+7E9GhFsFIyQbwSgAmherVb9U2O+vQYabJt4i134bFc0WXU
            5qhlI2O8lq003AGZjr3wQmc=
            -----END CERTIFICATE-----
            """;

    private static final String SIGNATURE = """
            MphHc57DnHJMe5HMV3MryWBMy2jHYq8xCgO5toFWe8CniGGEgreVdGUhiPDLFMaj
            6TS7TKWGdDLIkuCUkQ+BC7VhNKkWOWOk0pLVQfgAOXqWvMxXtMfVxrr7UU2dI7ek
            4p4n+F0Ior1EE16SzmWlyDmGncdBbIDQiqvhDeEDvYB4vK2iuudo4618NZVsit21
            +xFXkUPaK8uXgi2kWPHusVvsyyRHmLtetqcTTg90zSruJDbT9IJG3D8cLmP3Um0P
            +t1m0hBbJyWREi+xE94CjrWKgjAW2Ms9G2qhuet9q541u5/lxQuhj3weC3GyYnRb
            cZE/MMWnc9XAGGPOBMlCaQ==
            """;

    private static final KeyPair KEYS = generate();
    private static final String PRIVATE = pem("PRIVATE KEY", KEYS.getPrivate(), 0);
    private static final String PUBLIC = pem("PUBLIC KEY", KEYS.getPublic(), 0);

    private static KeyPair generate() {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
            generator.initialize(2048);
            return generator.generateKeyPair();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The key from an offset: its PKCS#1 form is the end of the form that Java gives. */
    private static String pem(String label, Key key, int offset) {
        byte[] der = Arrays.copyOfRange(key.getEncoded(), offset, key.getEncoded().length);
        return "-----BEGIN " + label + "-----\n" + Base64.getMimeEncoder().encodeToString(der) + "\n-----END " + label
                + "-----\n";
    }

    private static String with(String own, String known, String expression) {
        return eval("let own = '" + own + "'\nlet known = '" + known + "'\n" + expression);
    }

    @Test
    void everyFunctionTakesEveryForm() {
        String uses = """
                [rsaVerify('a', rsaSign('a', own), known), rsaDecrypt(rsaEncrypt('b', known), own),
                 verifyXMLSignature(signXML('<c/>', own, known))]""";
        String results = "[true,\"b\",true]";
        assertThat(with(PRIVATE, PUBLIC, uses)).isEqualTo(results);
        assertThat(with(
                        pem("RSA PRIVATE KEY", KEYS.getPrivate(), 26),
                        pem("RSA PUBLIC KEY", KEYS.getPublic(), 24),
                        uses))
                .isEqualTo(results);
        String both = "Bag Attributes\r\n" + PUBLIC + PRIVATE;
        assertThat(with(both, both, uses)).isEqualTo(results);
    }

    @Test
    void aCertificateStandsForItsKey() {
        assertThat(with(SIGNATURE, CERTIFICATE, "[rsaVerify('order', own, known), rsaVerify('other', own, known)]"))
                .isEqualTo("[true,false]");
    }

    @Test
    void anErrorSaysWhatIsWrongAndQuotesNoKey() {
        assertThatThrownBy(() -> with(pem("ENCRYPTED PRIVATE KEY", KEYS.getPrivate(), 0), PUBLIC, "rsaSign('a', own)"))
                .hasMessageContaining("encrypted with a password")
                .hasMessageNotContaining("MII");
        assertThatThrownBy(() -> with(PRIVATE, PUBLIC, "rsaSign('a', known)"))
                .hasMessageContaining("Expected an RSA private key");
        assertThatThrownBy(() -> with(PRIVATE, PUBLIC, "rsaEncrypt('a', own)"))
                .hasMessageContaining("Expected an RSA public key")
                .hasMessageNotContaining("MII");
    }
}
