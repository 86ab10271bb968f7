package io.utlx.internal.stdlib.math;

import io.utlx.internal.base.Wording;
import io.utlx.internal.stdlib.declare.WrittenCall;
import java.util.regex.Pattern;

/** The warnings for a number pattern in the notation of a spreadsheet or a database. */
final class ForeignPattern {
    private static final Pattern QUOTED = Pattern.compile("'[^']*'");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[^.,]*[0#],[0#]{1,2}([^0#.,].*)?");
    private static final Pattern NINES = Pattern.compile("^9$|99|9[.,][09#]|[0#][.,]9");

    private ForeignPattern() {}

    static void warn(WrittenCall call) {
        String written = call.text(1).orElse("");
        String pattern = QUOTED.matcher(written).replaceAll("");
        if (DECIMAL_COMMA.matcher(pattern).matches()) {
            call.warn(
                    1,
                    "The comma in the number pattern " + Wording.quote(written)
                            + " groups digits, and is no decimal mark",
                    "write \"0.00\" for two decimals; renderEUNumber() writes a decimal comma");
        } else if (NINES.matcher(pattern).find()) {
            call.warn(
                    1,
                    "A 9 in the number pattern " + Wording.quote(written) + " is plain text, and stands for no digit",
                    "0 stands for a digit and # for one that may be left out, as in \"###0.00\"");
        }
    }
}
