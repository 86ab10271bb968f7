package io.utlx.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.Input;
import io.utlx.Utlx;
import io.utlx.internal.editor.result.Completion;
import io.utlx.internal.editor.result.Place;
import io.utlx.internal.editor.result.Refusal;
import io.utlx.internal.syntax.SourceText;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** No service fails while the manual's scripts are typed, one character at a time. */
class UnfinishedScriptsTest {
    @Test
    void everyPrefixGetsAnAnswer() throws IOException {
        Random random = new Random(17);
        Set<String> prefixes = new LinkedHashSet<>();
        for (String script : Corpus.manual()) {
            IntStream.rangeClosed(0, script.length()).forEach(end -> prefixes.add(script.substring(0, end)));
        }
        assertThat(prefixes).hasSizeGreaterThan(3000);
        Samples samples = new Samples("sample", Map.of("input", Input.of("{\"lines\": [{\"n\": 1}]}")));
        for (String prefix : prefixes) {
            LanguageServices services = new LanguageServices(Utlx::builder, "script", prefix, samples);
            Lines lines = new Lines(new SourceText("script", prefix));
            try {
                services.diagnostics();
                services.outline();
                ask(services, lines.place(prefix.length()));
                ask(services, lines.place(random.nextInt(prefix.length() + 1)));
            } catch (RuntimeException e) {
                throw new AssertionError(prefix, e);
            }
        }
    }

    private static void ask(LanguageServices services, Place place) {
        for (Completion completion :
                services.completions(place).stream().limit(1).toList()) {
            assertThat(completion.range().start().line()).isEqualTo(place.line());
            assertThat(completion.range().end().line()).isEqualTo(place.line());
            assertThat(place.character())
                    .isBetween(
                            completion.range().start().character(),
                            completion.range().end().character());
        }
        services.signatures(place);
        services.hover(place);
        services.definition(place);
        services.references(place, true);
        try {
            services.rename(place, "Other");
            services.format();
        } catch (Refusal refusal) {
            assertThat(refusal.getMessage()).doesNotContain("please report");
        }
    }
}
