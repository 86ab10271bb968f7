package io.utlx.internal.stdlib;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.error.ScriptException;
import io.utlx.error.UtlxException;
import io.utlx.internal.stdlib.declare.Builtin;
import io.utlx.testing.Scripts;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A scalar that an edit made the text of an element keeps its own type, so every built-in must take it as before. */
class EditedTextTest {
    private static final String AS_TEXT = "def Text(value) = update(parseXml('<a k=\"1\">x</a>'), ['a'], value).a\n";
    private static final Pattern SCALAR =
            Pattern.compile("(?:toDate|toBinary)\\('[^']*'\\)|'(?:[^'\\\\]|\\\\.)*'|\"[^\"]*\""
                    + "|(?<![\\w.$@])(?:\\d+(?:\\.\\d+)?|true|false)(?![\\w.])");

    @Test
    void everyExampleGivesTheSameWithItsScalarsAsTheTextOfElements() {
        List<String> differences = new ArrayList<>();
        int compared = 0;
        for (Builtin builtin : ExamplesTest.builtins().toList()) {
            // What writes XML or asks about it is right to see an element.
            if (!builtin.isPure()
                    || builtin.examples()
                            .get(0)
                            .expression()
                            .matches("(?s)(udmToXML|prettyPrintFormat|.*parseXml).*")) {
                continue;
            }
            String example = builtin.examples().get(0).expression();
            String expected = outcome(example);
            for (MatchResult scalar : SCALAR.matcher(example).results().toList()) {
                String edited = example.substring(0, scalar.start()) + "Text(" + scalar.group() + ")"
                        + example.substring(scalar.end());
                String actual = outcome(edited);
                compared += actual == null ? 0 : 1;
                if (actual != null && !actual.equals(expected)) {
                    differences.add(edited + " gives " + actual);
                }
            }
        }
        assertThat(differences).isEmpty();
        assertThat(compared).isGreaterThan(1000);
    }

    /** Null where the scalar was a key or a pattern, which cannot be a call. */
    private static String outcome(String expression) {
        try {
            return Scripts.eval(AS_TEXT + expression);
        } catch (ScriptException e) {
            return null;
        } catch (UtlxException e) {
            return e.getMessage().lines().findFirst().orElseThrow();
        }
    }
}
