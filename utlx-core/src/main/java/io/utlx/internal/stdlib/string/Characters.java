package io.utlx.internal.stdlib.string;

import static io.utlx.internal.stdlib.declare.Types.BINARY;
import static io.utlx.internal.stdlib.declare.Types.INT;
import static io.utlx.internal.stdlib.declare.Types.PLAIN;
import static io.utlx.internal.stdlib.declare.Types.SCALAR;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Views;
import io.utlx.internal.eval.node.DataFlow;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BinaryValue;
import io.utlx.udm.EditedElement;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.PrimitiveIterator;

/** A text as its characters and their codes. */
final class Characters implements Topic {
    private static final int DELETED = -1;

    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "length",
                        "How many UTF-16 units the text of a scalar has (0 for null), or how many elements an array,"
                                + " keys an object or bytes a binary. XML attributes do not count as keys. In the"
                                + " strict dialect, one XML element with children has length 1, as with `count`.")
                .example("length('EUR')", "3")
                .example("length({a: 1, b: 2})", "2")
                .flow(DataFlow.INSPECTS)
                .takes(PLAIN.as("value"))
                .computes(INT, Characters::length);

        catalog.define("charAt", "The UTF-16 unit at a position from 0. A position outside the text is an error.")
                .example("charAt('EUR', 1)", "'U'")
                .takes(SCALAR.as("text"), INT.as("index"))
                .returns(STRING, (text, index) -> String.valueOf(unitAt(text, index)));

        catalog.define(
                        "charCodeAt",
                        "The code of the unit that `charAt` gives. A character above U+FFFF has two such units.")
                .example("charCodeAt('EUR', 0)", "69")
                .takes(SCALAR.as("text"), INT.as("index"))
                .returns(INT, (text, index) -> (int) unitAt(text, index));

        catalog.define("fromCharCode", "The character of a Unicode code point, which must be from 0 to 1114111.")
                .example("fromCharCode(8364)", "'€'")
                .takes(INT.as("code"))
                .returns(STRING, Characters::character);

        catalog.define(
                        "fromHex",
                        "The bytes that hexadecimal digits spell, two digits for each, in capitals or not. Blanks are"
                                + " skipped. Any other character, or a digit left over, is an error.")
                .example("length(fromHex('CA fe'))", "2")
                .takes(STRING.as("hex"))
                .returns(BINARY, Characters::bytes);

        catalog.define("reverseString", "The text backwards. Characters above U+FFFF stay whole.")
                .example("reverseString('A12')", "'21A'")
                .takes(SCALAR.as("text"))
                .returns(STRING, text -> new StringBuilder(text).reverse().toString());

        catalog.define(
                        "translate",
                        "Exchanges characters, all at once: each one in `from` for the one at its position in `to`,"
                                + " or for nothing if `to` ends before that. Of repeats in `from` the last counts.")
                .example("translate('1.200,5 ', '., ', ',.')", "'1,200.5'")
                .takes(SCALAR.as("text"), SCALAR.as("from"), SCALAR.as("to"))
                .computes(STRING, (run, text, from, to) -> translate(text, from, to, run.budget()));
    }

    private static int length(Run run, Value value) {
        if (value instanceof ArrayValue array) {
            return array.size();
        }
        if (value instanceof BinaryValue binary) {
            return binary.size();
        }
        if (value instanceof FunctionValue) {
            throw new Fault("A function has no length");
        }
        if (value.isScalar()) {
            return value.text().length();
        }
        XmlElement source = EditedElement.sourceOf(value);
        return (Views.isElement(value) || (source != null && !source.isDocument()))
                        && run.follows(Rule.ELEMENT_HAS_LENGTH_ONE)
                ? 1
                : Views.properties(value).size();
    }

    private static char unitAt(String text, int index) {
        if (index < 0 || index >= text.length()) {
            throw new Fault("The index " + index + " is outside a text of length " + text.length());
        }
        return text.charAt(index);
    }

    private static String character(int code) {
        if (!Character.isValidCodePoint(code)) {
            throw new Fault("A character code is from 0 to " + Character.MAX_CODE_POINT + ", but this is " + code);
        }
        return Character.toString(code);
    }

    private static byte[] bytes(String hex) {
        String digits = hex.replace(" ", "");
        digits.codePoints().filter(c -> !HexFormat.isHexDigit(c)).findFirst().ifPresent(c -> {
            throw new Fault(
                    Wording.quote(Character.toString(c)) + " in " + Wording.quote(hex) + " is no hexadecimal digit");
        });
        if (digits.length() % 2 != 0) {
            throw new Fault(Wording.quote(hex) + " has an odd number of hexadecimal digits, but a byte takes two");
        }
        return HexFormat.of().parseHex(digits);
    }

    private static String translate(String text, String from, String to, Budget budget) {
        budget.reserveElements(Math.min(from.length(), Character.MAX_CODE_POINT));
        budget.reserveText(text.length());
        budget.tick((long) from.length() + text.length());
        Map<Integer, Integer> substitutes = new HashMap<>();
        PrimitiveIterator.OfInt targets = to.codePoints().iterator();
        from.codePoints().forEach(c -> substitutes.put(c, targets.hasNext() ? targets.nextInt() : DELETED));
        StringBuilder result = new StringBuilder(text.length());
        text.codePoints()
                .map(c -> substitutes.getOrDefault(c, c))
                .filter(c -> c != DELETED)
                .forEach(result::appendCodePoint);
        return result.toString();
    }
}
