package io.utlx.internal.editor;

import io.utlx.error.Problem;
import io.utlx.internal.base.Wording;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes a replacement of a hint. Hints are the one place where every part of the compiler says what was meant. */
final class QuickFixes {
    private static final String STRING = "\"(?:[^\"\\\\]|\\\\.)*+\"";
    /** A function's name is followed by its signature. */
    private static final Pattern MEANT = Pattern.compile("did you mean (@?" + STRING + "|[^\\s?(]+)(?:\\(.*)?\\?");

    private static final Pattern TO_WRITE =
            Pattern.compile("(?:.*no dollar sign: )?write (" + STRING + "|[\\p{L}\\p{N}_-]+)(?:\\(\\.\\.\\.\\))?");
    private static final Pattern LISTED = Pattern.compile("(?:it has|the formats are|the inputs are) (.*)");
    private static final Pattern WRITTEN = Pattern.compile("(?<open>\\[\\s*)?(?:[$@]?[\\p{L}\\p{M}\\p{N}_-]+"
            + "|@?(?<quote>[\"'])[^\"']*\\k<quote>)(?<close>\\s*])?");

    private QuickFixes() {}

    /** What to write in place of the problem's text, if that is just a name or a string. */
    static Optional<String> replacement(Problem problem, String written) {
        Matcher parts = WRITTEN.matcher(written);
        if (problem.hint() == null || !parts.matches()) {
            return Optional.empty();
        }
        Matcher toWrite = TO_WRITE.matcher(problem.hint());
        if (toWrite.matches()) {
            return Optional.of(toWrite.group(1));
        }
        return meant(problem.hint(), written)
                .map(name -> spelt(name, parts))
                .map(name -> parts.group("open") == null ? name : "[" + name + "]");
    }

    private static Optional<String> meant(String hint, String written) {
        Matcher meant = MEANT.matcher(hint);
        if (meant.find()) {
            return Optional.of(meant.group(1));
        }
        Matcher listed = LISTED.matcher(hint);
        return listed.matches()
                ? Wording.closest(written, List.of(listed.group(1).split(", ", -1)))
                : Optional.empty();
    }

    private static String spelt(String name, Matcher written) {
        if (name.endsWith("\"") || name.startsWith("$")) {
            return name;
        }
        return written.group("quote") == null ? Spelling.member(name) : Spelling.quoted(name);
    }
}
