package io.utlx.internal.stdlib.string;

import static io.utlx.internal.stdlib.declare.Types.ARRAY;
import static io.utlx.internal.stdlib.declare.Types.INT;
import static io.utlx.internal.stdlib.declare.Types.SCALAR;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.text.Surrogates;
import io.utlx.internal.eval.Literal;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.ArrayValue;

/** Parts of a text. */
final class Substrings implements Topic {
    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "substring",
                        "The text from position `start` up to, but without, position `end` (by default, to its end)."
                                + " Positions count UTF-16 units from 0, and one inside a character above U+FFFF, such"
                                + " as an emoji, moves to before it. One outside the text counts as the nearest end,"
                                + " and an `end` that is not after `start` gives `\"\"`.")
                .example("substring('DE8937040044', 2, 4)", "'89'")
                .takes(SCALAR.as("text"), INT.as("start"), INT.optional("end", Integer.MAX_VALUE))
                .returns(STRING, Surrogates::cut);

        catalog.define("substringBefore", "What precedes the first `marker`. Without one, it is the whole text.")
                .example("substringBefore('a-b-c', '-')", "'a'")
                .takes(SCALAR.as("text"), SCALAR.as("marker"))
                .computes(STRING, (run, text, marker) -> {
                    int at = new Literal(marker, run.budget()).firstIn(text, 0);
                    return at < 0 ? text : Surrogates.cut(text, 0, at);
                });

        catalog.define("substringAfter", "What follows the first `marker`. Without one, it is `\"\"`.")
                .example("substringAfter('a-b-c', '-')", "'b-c'")
                .takes(SCALAR.as("text"), SCALAR.as("marker"))
                .computes(STRING, (run, text, marker) -> {
                    int at = new Literal(marker, run.budget()).firstIn(text, 0);
                    return at < 0 ? "" : Surrogates.cut(text, at + marker.length(), text.length());
                });

        catalog.define(
                        "substringBeforeLast",
                        "What precedes the last `marker`. Without one it is `\"\"`, unlike in `substringBefore`.")
                .example("substringBeforeLast('a-b-c', '-')", "'a-b'")
                .takes(SCALAR.as("text"), SCALAR.as("marker"))
                .computes(
                        STRING,
                        (run, text, marker) -> Surrogates.cut(text, 0, new Literal(marker, run.budget()).lastIn(text)));

        catalog.define("substringAfterLast", "What follows the last `marker`. Without one, it is `\"\"`.")
                .example("substringAfterLast('a-b-c', '-')", "'c'")
                .takes(SCALAR.as("text"), SCALAR.as("marker"))
                .computes(STRING, (run, text, marker) -> {
                    int at = new Literal(marker, run.budget()).lastIn(text);
                    return at < 0 ? "" : Surrogates.cut(text, at + marker.length(), text.length());
                });

        catalog.define(
                        "extractBetween",
                        "What stands between the first `open` and the next `close`, or `\"\"` if one is missing."
                                + " Nested pairs are not counted.")
                .example("extractBetween('Bolt [M8] [zinc]', '[', ']')", "'M8'")
                .takes(SCALAR.as("text"), SCALAR.as("open"), SCALAR.as("close"))
                .computes(STRING, (run, text, open, close) -> between(text, open, close, run.budget()));

        catalog.define(
                        "split",
                        "The pieces between the occurrences of `separator`, which is plain text and no regular"
                                + " expression. Empty pieces are kept, so empty text gives `[\"\"]`. An empty"
                                + " separator cuts the text into its characters.")
                .example("split('a.b..c', '.')", "['a', 'b', '', 'c']")
                .typed("scalar, scalar: array<string>")
                .takes(SCALAR.as("text"), SCALAR.as("separator"))
                .computes(ARRAY, (run, text, separator) -> split(text, separator, run.budget()));
    }

    private static String between(String text, String open, String close, Budget budget) {
        int opening = new Literal(open, budget).firstIn(text, 0);
        int start = opening + open.length();
        return opening < 0 ? "" : Surrogates.cut(text, start, new Literal(close, budget).firstIn(text, start));
    }

    private static ArrayValue split(String text, String separator, Budget budget) {
        Pieces pieces = new Pieces(budget);
        if (separator.isEmpty()) {
            text.codePoints().forEach(c -> pieces.add(Character.toString(c)));
            return pieces.toArray();
        }
        Literal literal = new Literal(separator, budget);
        int start = 0;
        for (int at = literal.firstIn(text, 0); at >= 0; at = literal.firstIn(text, start)) {
            pieces.add(Surrogates.cut(text, start, at));
            start = at + separator.length();
        }
        pieces.add(Surrogates.cut(text, start, text.length()));
        return pieces.toArray();
    }
}
