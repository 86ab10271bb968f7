package io.utlx.internal.format.json;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Well-formed JSON in all its spellings, whose objects often have the same keys; and ways to damage it. */
final class RandomJson {
    /** Around the lengths at which a key in quotes fills one, two and three words. */
    static final List<String> KEYS = List.of(
            "a",
            "b",
            "",
            "id",
            "sixsix",
            "seven77",
            "seven78",
            "fourteen_bytes",
            "fourteen_bytez",
            "fifteen_bytes__",
            "a_key_of_twenty_two_ch",
            "a_key_of_twenty_2wo_ch",
            "a_key_of_twenty_two_ch1",
            "größe",
            "名前",
            "😀",
            "a\"b",
            "a/b",
            "a\\",
            "k".repeat(70));

    private static final List<String> PIECES = List.of(
            "a",
            "plain text",
            "a longer run of plain ASCII text!#[]{}",
            " ",
            "é",
            "ÿ",
            "Привет",
            "日本語",
            "😀",
            "\u007F",
            "\uFFFF",
            "\uFEFF",
            "\u07FF\u0800",
            "\\n",
            "\\r\\t\\b\\f",
            "\\\"",
            "\\\\",
            "\\/",
            "\\u0000",
            "\\u00e9",
            "\\u20AC",
            "\\uD83D\\ude00",
            "\\uDE00",
            "\\uD83D");
    private static final List<String> BLANKS =
            List.of("", " ", "\n", "\r\n  ", "\t", "\n        ", "\n" + " ".repeat(19));
    private static final String DAMAGE = "\"\\{}[],:.-+0123eEtfnu/ \n\t\0\037\013x'#!";
    private static final int[][] BAD_UTF8 = {
        {0x80},
        {0xC0, 0xA2},
        {0xC3},
        {0xE0, 0x80, 0x80},
        {0xED, 0xA0, 0x80},
        {0xF4, 0x90, 0x80, 0x80},
        {0xE2, 0x82},
        {0xFF}
    };

    private final Random random;
    private final boolean laidOut;

    RandomJson(Random random) {
        this.random = random;
        this.laidOut = random.nextBoolean();
    }

    String value(int depth) {
        String value = switch (random.nextInt(depth == 0 ? 4 : 8) + (depth > 2 ? 4 : 0)) {
            case 0 -> pick(List.of("true", "false", "null"));
            case 1, 2 -> number();
            case 3 -> '"' + several(4, "", () -> pick(PIECES)) + '"';
            case 4 -> '[' + blank() + several(6, ",", () -> value(depth - 1)) + ']';
            default -> object(depth);
        };
        return blank() + value + blank();
    }

    private String object(int depth) {
        List<String> keys = random.nextInt(3) == 0
                ? Stream.generate(() -> random.nextInt(5) == 0 ? "n" + random.nextInt(999) : pick(KEYS))
                        .limit(random.nextInt(depth == 1 ? 14 : 6))
                        .toList()
                : KEYS.subList(4 * (depth - 1), 4 * depth - random.nextInt(5) / 4);
        return keys.stream()
                .map(key -> blank() + quoted(key) + blank() + ':' + value(depth - 1))
                .collect(Collectors.joining(",", "{" + blank(), "}"));
    }

    private String quoted(String key) {
        String escaped = key.replace("\\", "\\\\").replace("\"", "\\\"");
        return '"' + (random.nextInt(20) == 0 ? escaped.replace("a", "\\u0061").replace("/", "\\/") : escaped) + '"';
    }

    private String number() {
        int longest = random.nextBoolean() ? 4 : 21;
        Supplier<String> digit = () -> pick(List.of("0", "0", "1", "5", "9"));
        String whole = random.nextInt(4) == 0 ? "0" : 1 + random.nextInt(9) + several(longest, "", digit);
        return (random.nextInt(4) == 0 ? "-" : "")
                + whole
                + (random.nextBoolean() ? "." + digit.get() + several(longest, "", digit) : "")
                + (random.nextInt(8) == 0 ? pick(List.of("e", "E", "e+", "E-")) + random.nextInt(40) : "");
    }

    /** The document with a piece dropped, put in or replaced, or cut short. */
    byte[] damaged(byte[] document) {
        int at = random.nextInt(document.length);
        ByteArrayOutputStream changed = new ByteArrayOutputStream();
        changed.write(document, 0, at);
        int kind = random.nextInt(10);
        if (kind == 0) {
            return changed.toByteArray();
        }
        if (kind == 1) {
            for (int unit : BAD_UTF8[random.nextInt(BAD_UTF8.length)]) {
                changed.write(unit);
            }
        } else if (kind < 8) {
            changed.write(kind == 2 ? random.nextInt(256) : DAMAGE.charAt(random.nextInt(DAMAGE.length())));
        }
        int rest = Math.min(document.length, at + random.nextInt(3));
        changed.write(document, rest, document.length - rest);
        return changed.toByteArray();
    }

    private String several(int bound, String between, Supplier<String> each) {
        return Stream.generate(each).limit(random.nextInt(bound)).collect(Collectors.joining(between));
    }

    private String blank() {
        return laidOut ? pick(BLANKS) : "";
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
