package io.utlx.internal.stdlib.math;

import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.INT;
import static io.utlx.internal.stdlib.declare.Types.NUMBER;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.number.RegionalFormat;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Declaration;
import io.utlx.internal.stdlib.declare.Topic;
import java.math.RoundingMode;

/** Numbers as text. */
final class NumberRendering implements Topic {
    /** Made on first use, since loading locale data is slow. */
    private static final class Standard {
        static final NumberPattern PATTERN = NumberPattern.of("#,##0.###");
    }

    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "formatNumber",
                        "Writes a number by a pattern of `java.text.DecimalFormat`, by default `#,##0.###`, with US"
                                + " symbols. In the strict dialect a tie goes away from zero. Elsewhere it goes to the"
                                + " even digit, and except in decimal mode is judged on the binary value, in which"
                                + " 2.675 is a little less than that. What rounds to zero has no sign. An invalid"
                                + " pattern is an error.")
                .example("formatNumber(1234.5, '#,##0.00')", "'1,234.50'")
                .example("formatNumber(0.075, '0.0%')", "'7.5%'")
                .warns(ForeignPattern::warn)
                .takes(NUMBER.as("x"), STRING.prepared(NumberPattern::of).optional("pattern"))
                .computes(
                        STRING,
                        (run, x, pattern) ->
                                pattern.orElseGet(() -> Standard.PATTERN).format(x, run));

        regional(
                catalog.define(
                                "renderUSNumber",
                                "Writes a number with a decimal point and just that many `decimals`, by default 2,"
                                        + " and with commas between the thousands unless `grouping` is false. It rounds"
                                        + " as `formatNumber` does.")
                        .example("renderUSNumber(1234.5)", "'1,234.50'")
                        .example("renderUSNumber(1234.6, 0, false)", "'1235'"),
                RegionalFormat.US);
        regional(
                catalog.define("renderEUNumber", "Like `renderUSNumber`, with comma and point the other way round.")
                        .example("renderEUNumber(1234.5)", "'1.234,50'"),
                RegionalFormat.EUROPEAN);
        regional(
                catalog.define(
                                "renderFrenchNumber",
                                "Like `renderEUNumber`, with narrow no-break spaces (U+202F) between the thousands.")
                        .example("renderFrenchNumber(1234.5)", "'1\\u202F234,50'"),
                RegionalFormat.FRENCH);
        regional(
                catalog.define("renderSwissNumber", "Like `renderUSNumber`, with apostrophes between the thousands.")
                        .example("renderSwissNumber(1234.5)", "\"1'234.50\""),
                RegionalFormat.SWISS);
    }

    private static void regional(Declaration declaration, RegionalFormat format) {
        declaration
                .takes(NUMBER.as("x"), INT.optional("decimals", 2), BOOLEAN.optional("grouping", true))
                .computes(STRING, (run, x, decimals, grouping) -> {
                    // The zeros that fill up the decimals are one more copy.
                    run.budget().reserveText(2L * Math.max(0, decimals));
                    if (run.follows(Rule.ROUNDS_AWAY_FROM_ZERO)) {
                        return format.render(x.decimalValue(), decimals, grouping, RoundingMode.HALF_UP);
                    }
                    return run.isDecimal()
                            ? format.renderExact(x.decimalValue(), decimals, grouping)
                            : format.render(x.decimalValue(), decimals, grouping);
                });
    }
}
