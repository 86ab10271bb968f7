package io.utlx.internal.format.yaml;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The strings that, without quotes, a reader of YAML 1.1 or 1.2 takes for something else. */
final class Lookalikes {
    private static final int LONGEST_WORD = 5;
    private static final Set<String> WORDS =
            Set.of("", "~", "null", "true", "false", "yes", "no", "y", "n", "on", "off", "<<", "=");
    private static final Pattern FIGURE = Pattern.compile("""
            [-+]? (?: \\.(?:inf|nan)
                    | 0x[0-9a-f_]++ | 0o[0-7_]++ | 0b[01_]++
                    | (?: [0-9][0-9_]*+ (?::[0-5]?[0-9])*+ (?:\\.[0-9_]*+)? | \\.[0-9_]++ ) (?:e[-+]?[0-9]++)? )
            | [0-9]{4}-[0-9]{1,2}-[0-9]{1,2}
              (?: (?:t|\\s++) [0-9]{1,2}:[0-9]{1,2}:[0-9]{1,2} (?:\\.[0-9]*+)? \\s*+ (?:z|[-+][0-9:]++)? )?
            """, Pattern.COMMENTS | Pattern.CASE_INSENSITIVE);

    private Lookalikes() {}

    static boolean includes(String text) {
        return (text.length() <= LONGEST_WORD && WORDS.contains(text.toLowerCase(Locale.ROOT)))
                || (CoreSchema.mayBeNumber(text) && FIGURE.matcher(text).matches());
    }
}
