package io.utlx.internal.stdlib.json;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.LONG;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Run;
import io.utlx.internal.stdlib.binary.Bytes;
import io.utlx.internal.stdlib.crypto.Digests;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.Kind;
import io.utlx.udm.Value;

/** JSON text in its canonical and its compact form. */
final class Canonical implements Topic {
    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "canonicalizeJSON",
                        "The value in canonical JSON (RFC 8785), for hashing and signing: compact, with sorted keys."
                                + " That standard writes each number as its nearest double, so digits past about the"
                                + " 15th are lost; pass long ids as strings. A string is written as one, not parsed.")
                .alias("jcs")
                .example("canonicalizeJSON({b: 1.50, a: [1e-7]})", "'{\"a\":[1e-7],\"b\":1.5}'")
                .takes(ANY.as("value"))
                .computes(STRING, CanonicalWriter::write);
        catalog.define(
                        "canonicalJSONHash",
                        "The digest of the value's canonical JSON in lower-case hex. The algorithm is `SHA-256`, or"
                                + " another that `hash` takes.")
                .example("canonicalJSONHash({b: 2, a: 1}) == sha256('{\"a\":1,\"b\":2}')", "true")
                .takes(ANY.as("value"), STRING.prepared(Canonical::digestName).optional("algorithm", "SHA-256"))
                .computes(
                        STRING,
                        (run, value, algorithm) ->
                                Digests.hex(algorithm, Bytes.utf8(CanonicalWriter.write(run, value), run.budget())));
        catalog.define("canonicalJSONSize", "How many bytes the value's canonical JSON takes in UTF-8.")
                .example("canonicalJSONSize({a: 'é'})", "10")
                .takes(ANY.as("value"))
                .computes(LONG, (run, value) -> Bytes.utf8Length(CanonicalWriter.write(run, value)));
        catalog.define(
                        "isCanonicalJSON",
                        "Whether a string is JSON text in canonical form. It is true for any object or array, and"
                                + " false for other values.")
                .example("isCanonicalJSON('{\"b\":1,\"a\":2}')", "false")
                .takes(ANY.as("json"))
                .computes(BOOLEAN, Canonical::isCanonical);
        catalog.define(
                        "jsonEquals",
                        "Whether two values have the same canonical JSON: the order of keys does not count, and"
                                + " numbers compare as doubles. Strings are not parsed.")
                .example("jsonEquals({a: 1, b: 2.0}, {b: 2, a: 1})", "true")
                .takes(ANY.as("a"), ANY.as("b"))
                .computes(BOOLEAN, (run, a, b) -> CanonicalWriter.write(run, a).equals(CanonicalWriter.write(run, b)));
        catalog.define(
                        "compactJSON",
                        "Takes the layout out of JSON text, and changes nothing else: not escapes, not the spelling of"
                                + " numbers, not the order of keys. Other text is an error.")
                .example("compactJSON('{ \"price\": 1.50 }')", "'{\"price\":1.50}'")
                .takes(STRING.as("json"))
                .computes(STRING, (run, json) -> JsonText.layOut(json, JsonText.COMPACT, run));
    }

    /** Java also knows SHA-1 by the bare name "SHA". */
    private static String digestName(String name) {
        return Digests.standardName(name.equalsIgnoreCase("SHA") ? "SHA-1" : name);
    }

    private static boolean isCanonical(Run run, Value json) {
        if (json.kind() != Kind.STRING) {
            return json.kind() == Kind.OBJECT || json.kind() == Kind.ARRAY;
        }
        try {
            return CanonicalWriter.write(run, JsonText.parse(json.text(), run)).equals(json.text());
        } catch (Fault withoutCanonicalForm) {
            return false;
        }
    }
}
