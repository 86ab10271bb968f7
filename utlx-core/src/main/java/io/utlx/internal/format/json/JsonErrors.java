package io.utlx.internal.format.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import io.utlx.error.InputException;
import io.utlx.internal.base.Wording;
import io.utlx.internal.format.Source;
import java.util.regex.Pattern;

/** Jackson's errors in our users' terms. */
public final class JsonErrors {
    private static final Pattern ADVICE_FOR_PROGRAMMERS =
            Pattern.compile("(: enable `| \\(consider enabling| \\(not recognized as one since).*", Pattern.DOTALL);
    private static final Pattern SOURCE = Pattern.compile("\\[Source: [^;]*; line: (\\d+), column: (\\d+)]");
    private static final Pattern LONG_TOKEN = Pattern.compile("('[^' ]{40})[^' ]+'");

    private JsonErrors() {}

    public static InputException of(JsonProcessingException e, Source source) {
        String reason = ADVICE_FOR_PROGRAMMERS.matcher(e.getOriginalMessage()).replaceFirst("");
        reason = SOURCE.matcher(reason).replaceAll("line $1, column $2");
        reason = "malformed JSON: " + Wording.clip(LONG_TOKEN.matcher(reason).replaceAll("$1...'"), 240);
        reason += likelyCause(reason);
        return e.getLocation() == null ? source.error(reason) : at(e.getLocation(), reason, source);
    }

    private static String likelyCause(String reason) {
        boolean closesEarly = (reason.contains("('}' (code") && reason.contains("to start field name"))
                || (reason.contains("(']' (code") && reason.contains("expected a val"));
        if (closesEarly) {
            return "; JSON allows no comma before a closing bracket";
        }
        return reason.contains("('`' (code") ? "; if this is a Markdown code fence, remove the lines with ```" : "";
    }

    static InputException at(JsonLocation location, String reason, Source source) {
        return source.error(location.getLineNr(), location.getColumnNr(), reason);
    }
}
