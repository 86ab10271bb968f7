package io.utlx.internal.stdlib.string;

import static io.utlx.internal.stdlib.declare.Types.INT;
import static io.utlx.internal.stdlib.declare.Types.SCALAR;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.number.NumberText;
import io.utlx.internal.base.number.RegionalFormat;
import io.utlx.internal.base.text.Surrogates;
import io.utlx.internal.base.text.WhiteSpace;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.eval.Run;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.NumberValue;
import io.utlx.udm.Value;
import java.util.stream.Stream;

/** White space, and text of a given width. */
final class Spacing implements Topic {
    private static final Type<Padded> PADDED = Type.parameter("scalar", Padded::of);

    /** Text to fill up from the left; {@code adapts} if it counts as the number that it spells. */
    private record Padded(String text, boolean adapts) {
        static Padded of(Value value, Run run) {
            boolean adapts =
                    value instanceof NumberValue || value.isUntyped() || run.follows(Rule.PADS_STRINGS_AFTER_THE_SIGN);
            return new Padded(SCALAR.convert(value, run), adapts);
        }

        String after(String padding) {
            return padding.startsWith("0") && isNegativeNumber() ? "-" + padding + text.substring(1) : padding + text;
        }

        private boolean isNegativeNumber() {
            return adapts
                    && text.startsWith("-")
                    && (NumberText.isDecimal(text)
                            || Stream.of(RegionalFormat.values())
                                    .map(format -> format.ungrouped(text))
                                    .anyMatch(plain -> plain != null && NumberText.isCanonical(plain)));
        }
    }

    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "trim",
                        "The text without white space at either end: blanks, tabs, line breaks and all Unicode"
                                + " spaces, no-break ones included.")
                .example("trim('  A 1\\n')", "'A 1'")
                .takes(SCALAR.as("text"))
                .returns(STRING, WhiteSpace::trim);

        catalog.define("leftTrim", "Like `trim`, at the start only.")
                .example("leftTrim(' A ')", "'A '")
                .takes(SCALAR.as("text"))
                .returns(STRING, Spacing::trimStart);

        catalog.define("rightTrim", "Like `trim`, at the end only.")
                .example("rightTrim(' A ')", "' A'")
                .takes(SCALAR.as("text"))
                .returns(STRING, Spacing::trimEnd);

        catalog.define(
                        "normalizeSpace",
                        "Trims the text, and shrinks each run of blanks, tabs and line breaks inside it to one blank."
                                + " No-break spaces inside it are kept.")
                .example("normalizeSpace(' Pier\\n   12 ')", "'Pier 12'")
                .takes(SCALAR.as("text"))
                .returns(STRING, text -> collapse(WhiteSpace.trim(text)));

        catalog.define(
                        "pad",
                        "Fills the text up to `width` from the left with the first character of `fill`, or with"
                                + " blanks if `fill` is absent or empty. Longer text is never cut. Zeros go after the"
                                + " minus sign of a number, of XML or CSV text that spells one, and in the strict"
                                + " dialect of any string that does.")
                .alias("padLeft")
                .example("[pad(42, 5, '0'), pad(-42, 5, '0')]", "['00042', '-0042']")
                .takes(PADDED.as("text"), INT.as("width"), SCALAR.optional("fill", " "))
                .computes(
                        STRING,
                        (run, padded, width, fill) -> padded.after(padding(padded.text(), width, fill, run.budget())));

        catalog.define("padRight", "Like `pad`, filling up on the right.")
                .example("padRight('kg', 4, '.')", "'kg..'")
                .takes(SCALAR.as("text"), INT.as("width"), SCALAR.optional("fill", " "))
                .computes(STRING, (run, text, width, fill) -> text + padding(text, width, fill, run.budget()));

        catalog.define(
                        "truncate",
                        "Shortens text that is longer than `max` so that it fits together with `suffix` (by default"
                                + " `...`), dropping white space before the suffix. If no text fits, the result is"
                                + " as much of the suffix as does; for a negative `max`, all of it.")
                .example("truncate('Copper pipe 15 mm', 10)", "'Copper...'")
                .takes(STRING.as("text"), INT.as("max"), STRING.optional("suffix", "..."))
                .returns(STRING, Spacing::truncate);
    }

    static boolean isAsciiSpace(int character) {
        return character == ' ' || (character >= '\t' && character <= '\r');
    }

    private static String trimStart(String text) {
        int start = 0;
        while (start < text.length() && WhiteSpace.is(text.charAt(start))) {
            start++;
        }
        return text.substring(start);
    }

    private static String trimEnd(String text) {
        int end = text.length();
        while (end > 0 && WhiteSpace.is(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(0, end);
    }

    private static String collapse(String text) {
        StringBuilder collapsed = new StringBuilder(text.length());
        boolean afterSpace = false;
        for (int i = 0; i < text.length(); i++) {
            boolean space = isAsciiSpace(text.charAt(i));
            if (!space || !afterSpace) {
                collapsed.append(space ? ' ' : text.charAt(i));
            }
            afterSpace = space;
        }
        return collapsed.toString();
    }

    private static String padding(String text, int width, String fill, Budget budget) {
        if (width <= text.length()) {
            return "";
        }
        budget.reserveText(width);
        String character = fill.isEmpty() ? " " : Character.toString(fill.codePointAt(0));
        return character.repeat((width - text.length() - 1) / character.length() + 1);
    }

    private static String truncate(String text, int max, String suffix) {
        if (text.length() <= max) {
            return text;
        }
        if (max <= suffix.length()) {
            return max < 0 ? suffix : suffix.substring(0, Surrogates.boundary(suffix, max));
        }
        return trimEnd(text.substring(0, Surrogates.boundary(text, max - suffix.length()))) + suffix;
    }
}
