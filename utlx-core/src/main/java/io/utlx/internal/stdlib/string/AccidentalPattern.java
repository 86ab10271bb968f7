package io.utlx.internal.stdlib.string;

import io.utlx.internal.base.Wording;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.stdlib.declare.WrittenCall;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** The warning for a search of {@code replace} that looks like plain text, but acts as a regular expression. */
final class AccidentalPattern {
    private static final int LONGEST = 200;
    private static final Pattern SYNTAX = Pattern.compile("[$.|?*+()\\[{^]");

    /** What plain text hardly has: an escape, an anchor, a count, a flag, a class of signs or a repeated one. */
    private static final Pattern DELIBERATE = Pattern.compile(
            "\\\\|^\\^|[*+\\])]\\$$|\\{\\d+,?\\d*}|\\(\\?|[.\\] ][*+]|\\]\\?|\\[(\\^|\\w-\\w|[^\\w\\]]+\\])");

    private static final Pattern GROUP_REFERENCE = Pattern.compile("\\$[\\d{]");

    private AccidentalPattern() {}

    static void warn(WrittenCall call) {
        String search = call.text(1).orElse("");
        boolean usesGroups = search.contains("(")
                && GROUP_REFERENCE.matcher(call.text(2).orElse("")).find();
        if (!call.follows(Rule.REPLACES_LITERALLY)
                && actsAsPattern(search)
                && !usesGroups
                && !DELIBERATE.matcher(search).find()) {
            String quoted = Wording.quote(search);
            call.warn(
                    1,
                    call.name() + " takes " + quoted + " as a regular expression, and not as plain text",
                    "for plain text write replace(text, {" + quoted + ": replacement}); for a pattern, replaceRegex");
        }
    }

    private static boolean actsAsPattern(String search) {
        if (search.length() < 2
                || search.length() > LONGEST
                || !SYNTAX.matcher(search).find()) {
            return false;
        }
        try {
            Pattern.compile(search);
            return true;
        } catch (PatternSyntaxException e) {
            return false;
        }
    }
}
