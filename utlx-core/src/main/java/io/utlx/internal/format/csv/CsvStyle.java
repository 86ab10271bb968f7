package io.utlx.internal.format.csv;

import io.utlx.internal.base.number.RegionalFormat;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Repertoire;
import java.math.RoundingMode;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The options of CSV output.
 *
 * @param decimals those of a regional number, or {@link #OWN_DECIMALS}
 * @param rounding that of a regional number as it is spelt, or null if the nearest double decides a tie
 */
record CsvStyle(
        Charset encoding,
        boolean bom,
        char delimiter,
        String lineEnd,
        Quoting quoting,
        boolean headers,
        boolean escapeFormulas,
        @Nullable RegionalFormat regionalFormat,
        int decimals,
        boolean useThousands,
        @Nullable RoundingMode rounding) {
    /** Each number keeps the decimals that it has. */
    static final int OWN_DECIMALS = -1;

    private static final int MOST_DECIMALS = 100;

    /** Which cells get quotes. */
    enum Quoting {
        NEEDED,
        ALL,
        NONE
    }

    static CsvStyle of(Options options) {
        // Every output takes this option, but CSV has only one layout.
        options.flag("pretty", true);
        Charset encoding = options.outputEncoding();
        boolean bom = options.flag("bom", false);
        if (bom && !Repertoire.isUnicode(encoding)) {
            throw options.invalid("bom", "only false with the encoding " + encoding.name() + ", which has no BOM");
        }
        char delimiter = CsvOptions.delimiter(options).orElse(",").charAt(0);
        if (!encoding.newEncoder().canEncode(delimiter)) {
            throw options.invalid("delimiter", "a character that the encoding " + encoding.name() + " has");
        }
        String lineEnd = options.text("lineEnd").orElse("\n");
        if (!List.of("\n", "\r\n", "\r").contains(lineEnd)) {
            throw options.invalid("lineEnd", "\"\\n\", \"\\r\\n\" or \"\\r\"");
        }
        boolean exact = options.follows(Rule.REGIONAL_FORMAT_IS_EXACT);
        return new CsvStyle(
                encoding,
                bom && !writesOwnBom(encoding),
                delimiter,
                lineEnd,
                options.choice("quote", "all", "none")
                        .map(word -> word.equals("all") ? Quoting.ALL : Quoting.NONE)
                        .orElse(Quoting.NEEDED),
                options.flag("headers", true),
                options.flag("escapeFormulas", true),
                CsvOptions.regionalFormat(options),
                options.count("decimals", MOST_DECIMALS).orElse(exact ? OWN_DECIMALS : 2),
                options.flag("useThousands", !exact),
                rounding(options));
    }

    private static @Nullable RoundingMode rounding(Options options) {
        if (options.follows(Rule.ROUNDS_AWAY_FROM_ZERO)) {
            return RoundingMode.HALF_UP;
        }
        return options.isDecimal() ? RoundingMode.HALF_EVEN : null;
    }

    private static boolean writesOwnBom(Charset encoding) {
        return "aa".getBytes(encoding).length < 2 * "a".getBytes(encoding).length;
    }
}
