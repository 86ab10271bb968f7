package io.utlx.internal.stdlib.crypto;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** One block of a PEM text (RFC 7468), such as "PUBLIC KEY" or "CERTIFICATE". */
record Pem(String label, String base64) {
    private static final String DASHES = "-----";

    /** The first block with one of the labels. Text around it and other blocks are passed over. */
    static Optional<Pem> find(String text, String... labels) {
        return Stream.of(labels)
                .filter(label -> text.contains(opening(label)))
                .min(Comparator.comparingInt(label -> text.indexOf(opening(label))))
                .flatMap(label -> {
                    int start = text.indexOf(opening(label)) + opening(label).length();
                    int end = text.indexOf(DASHES + "END", start);
                    return end < 0 ? Optional.empty() : Optional.of(new Pem(label, text.substring(start, end)));
                });
    }

    private static String opening(String label) {
        return DASHES + "BEGIN " + label + DASHES;
    }
}
