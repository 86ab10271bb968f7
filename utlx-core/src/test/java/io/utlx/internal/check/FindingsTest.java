package io.utlx.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The whole text of the findings that need no schema. Those that do are tested with the schema module. */
class FindingsTest {
    /** A title, lines of samples, a script and, after the arrow, all that its user is told. */
    private static final Pattern CASE =
            Pattern.compile("(?ms)(^=== [^\\n]*\\n((?:sample: [^\\n]*\\n)*)(.*?)\\n--->\\n).*?(?=^=== |\\z)");

    @ParameterizedTest
    @ValueSource(strings = {"types", "samples"})
    void saysWhatTheFileShows(String topic) throws IOException {
        Path file = Path.of("src/test/resources/messages", topic + ".txt");
        String shown = Files.readString(file).replace("\r\n", "\n");
        String told = CASE.matcher(shown).replaceAll(each -> Matcher.quoteReplacement(told(each)));
        if (System.getProperty("utlx.regenerate") != null) {
            Files.writeString(file, told);
        } else {
            assertThat(told).as("%s, which -Dutlx.regenerate writes anew", file).isEqualTo(shown);
        }
    }

    private static String told(MatchResult each) {
        String[] samples = each.group(2)
                .lines()
                .map(line -> line.substring("sample: ".length()).replace("\\n", "\n"))
                .toArray(String[]::new);
        return each.group(1) + Checked.of(each.group(3), samples).told() + "\n\n";
    }
}
