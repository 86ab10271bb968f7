package io.utlx.internal.stdlib.math;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.INT;
import static io.utlx.internal.stdlib.declare.Types.LONG;
import static io.utlx.internal.stdlib.declare.Types.NUMBER;
import static io.utlx.internal.stdlib.declare.Types.PLAIN;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.base.number.RegionalFormat;
import io.utlx.internal.base.text.WhiteSpace;
import io.utlx.internal.eval.Numbers;
import io.utlx.internal.eval.Run;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.NumberValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.math.BigDecimal;

/** Numbers from text. */
final class NumberParsing implements Topic {

    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "parseNumber",
                        "The number in a text, once group commas, white space and `$ € £ ¥ %` are taken out as in"
                                + " `toNumber`; `15%` is 15. A number is returned as it is. Everything else gives"
                                + " `fallback`, by default null. So does a decimal comma, which `parseEUNumber` reads.")
                .alias("parseFloat", "parseDouble")
                .example("parseNumber('$1,250.75')", "1250.75")
                .example("parseNumber('n/a', 0)", "0")
                .takes(PLAIN.as("value"), ANY.optional("fallback", Value.NULL))
                .computes(ANY, NumberParsing::parseLoosely);

        catalog.define(
                        "parseInt",
                        "The whole number that a sign, if any, and digits spell in `radix`, which is from 2 to 36 and"
                                + " by default 10. Any other character, a blank or decimal point too, is an error, and"
                                + " so is a number beyond 64 bits.")
                .example("parseInt('007')", "7")
                .example("parseInt('-ff', 16)", "-255")
                .takes(Type.parameter("string | number", NumberParsing::digits).as("value"), INT.optional("radix", 10))
                .returns(LONG, NumberParsing::parseWhole);

        regional(
                catalog,
                "parseUSNumber",
                RegionalFormat.US,
                "a decimal point, and commas between groups as in `toNumber`",
                "1,234.5");
        regional(
                catalog,
                "parseEUNumber",
                RegionalFormat.EUROPEAN,
                "a decimal comma, and points between groups, so not `12.50`",
                "1.234,5");
        regional(
                catalog,
                "parseFrenchNumber",
                RegionalFormat.FRENCH,
                "a decimal comma or point; blanks and no-break spaces are ignored",
                "1 234,5");
        regional(
                catalog,
                "parseSwissNumber",
                RegionalFormat.SWISS,
                "a decimal point; apostrophes are ignored",
                "1'234.5");
    }

    private static void regional(Catalog catalog, String name, RegionalFormat format, String marks, String sample) {
        catalog.define(
                        name,
                        "Reads a number with " + marks
                                + ". White space may stand around it, and other text is an error."
                                + " A number, or a cell that `regionalFormat` has read, is returned as it is; other XML"
                                + " and CSV text is read by this rule.")
                .example(name + "(\"" + sample + "\")", "1234.5")
                .takes(Type.parameter("string | number", (value, run) -> parseRegional(value, format, run))
                        .as("text"))
                .returns(NUMBER, number -> number);
    }

    private static NumberValue parseRegional(Value value, RegionalFormat format, Run run) {
        // Untyped 1.234 looks like a number already, but in the European format it is a thousand times as much.
        if (value instanceof NumberValue number && (!number.isUntyped() || number.isRegional())) {
            return number.typed();
        }
        String plain = format.ungrouped(WhiteSpace.trim(STRING.convert(value, run)));
        NumberValue number = plain == null ? null : Numbers.parse(plain, run);
        if (number == null) {
            throw Type.mismatch("a number such as " + format.render(new BigDecimal("1234.5"), 2, true), value);
        }
        return number;
    }

    private static Value parseLoosely(Run run, Value value, Value fallback) {
        Value scalar = value.unwrap();
        if (!(scalar instanceof StringValue)) {
            return scalar instanceof NumberValue ? scalar : fallback;
        }
        String bare = Numbers.undecorated(STRING.convert(scalar, run), run.budget());
        NumberValue number = bare == null ? null : Numbers.parse(bare, run);
        return number == null ? fallback : number;
    }

    private static String digits(Value value, Run run) {
        return value instanceof NumberValue ? value.text() : STRING.convert(value, run);
    }

    private static long parseWhole(String text, int radix) {
        if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
            throw new Fault("A radix is from 2 to 36, but this is " + radix);
        }
        int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        if (text.length() == start || !text.chars().skip(start).allMatch(c -> Character.digit(c, radix) >= 0)) {
            throw new Fault(
                    Wording.quote(text) + " is not a whole number" + (radix == 10 ? "" : " in radix " + radix),
                    radix == 10 ? "parseNumber() reads decimals and digit groups" : null);
        }
        try {
            return Long.parseLong(text, radix);
        } catch (NumberFormatException tooLarge) {
            throw new Fault(Wording.quote(text) + " is a whole number of more than 64 bits");
        }
    }
}
