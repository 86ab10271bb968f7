package io.utlx.internal.editor.formatter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.Input;
import io.utlx.Utlx;
import io.utlx.error.EvaluationException;
import io.utlx.error.UtlxException;
import io.utlx.internal.compile.ResolvedScript;
import io.utlx.internal.editor.Corpus;
import io.utlx.internal.editor.result.Refusal;
import io.utlx.internal.editor.tree.Trees;
import io.utlx.internal.eval.node.Purity;
import io.utlx.internal.resolve.Referent;
import io.utlx.internal.syntax.SyntaxTree;
import io.utlx.internal.syntax.Token;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Formatting keeps the tokens, comments and result of every script that we have, and a second run changes nothing. */
class FormatterCorpusTest {
    private static final Utlx ENGINE = Utlx.builder().build();

    @Test
    void theManualIsFormatted() throws IOException {
        List<String> scripts =
                Corpus.manual().stream().filter(FormatterCorpusTest::parses).toList();
        assertThat(scripts).hasSizeGreaterThan(30);
        for (String script : scripts) {
            assertThat(script).isEqualTo(Formatter.format("script", script));
        }
    }

    @Test
    void theCasesKeepTheirMeaning() throws IOException {
        List<Corpus.Case> cases =
                Corpus.cases(Path.of(System.getProperty("utlx.cases", "../utlx-core/src/test/resources/cases")));
        assertThat(cases).isNotEmpty();
        for (Corpus.Case each : cases) {
            if (!parses(each.script())) {
                assertThatThrownBy(() -> Formatter.format("script", each.script()))
                        .isInstanceOf(Refusal.class);
                continue;
            }
            String formatted = checkedFormat(each.script());
            if (!formatted.strip().equals(each.script().strip()) && isRepeatable(each.script())) {
                assertThat(outcome(formatted, each)).as(each.script()).isEqualTo(outcome(each.script(), each));
            }
        }
    }

    @Test
    void blanksAndCommentsMayStandAnywhere() throws IOException {
        List<String> fillers =
                List.of("  ", "\t", "\n", "\n\n\n", " /* a */ ", " // b\n", "\n// c\n", "/* d\n * e */", "\n/* f */");
        Random random = new Random(17);
        int tried = 0;
        for (String script : Corpus.manual()) {
            List<Token> tokens = ENGINE.resolve("script", script).tree().tokens();
            for (int round = 0; round < 40; round++) {
                StringBuilder changed = new StringBuilder(script);
                for (int i = tokens.size() - 1; i >= 0; i--) {
                    if (random.nextInt(12) == 0) {
                        changed.insert(tokens.get(i).span().start(), fillers.get(random.nextInt(fillers.size())));
                    }
                }
                if (parses(changed.toString())) {
                    checkedFormat(changed.toString());
                    tried++;
                }
            }
        }
        assertThat(tried).isGreaterThan(500);
    }

    private static String checkedFormat(String script) {
        String formatted = Formatter.format(script, script);
        assertThat(words(formatted)).as(script).isEqualTo(words(script));
        assertThat(Formatter.format("script", formatted)).as(script).isEqualTo(formatted);
        return formatted;
    }

    /** The tokens and comments in their order. */
    private static List<String> words(String script) {
        SyntaxTree tree = ENGINE.resolve("script", script).tree();
        Map<Integer, String> words = new TreeMap<>();
        tree.tokens().stream()
                .filter(token -> !token.span().text().isEmpty())
                .forEach(token -> words.put(token.span().start(), token.span().text()));
        tree.comments()
                .forEach(comment ->
                        words.put(comment.start(), comment.text().strip().replaceAll("\\n\\s*", "\n")));
        return List.copyOf(words.values());
    }

    private static boolean parses(String script) {
        return !ENGINE.resolve("script", script).diagnostics().isBroken();
    }

    /** False if it calls a function that reads the clock or chance. */
    private static boolean isRepeatable(String script) {
        ResolvedScript resolved = ENGINE.resolve("script", script);
        return Trees.all(resolved.tree().body().asBlock()).stream()
                .noneMatch(expr -> resolved.names().of(expr) instanceof Referent.Function function
                        && function.forms().stream().anyMatch(form -> form.purity() != Purity.PURE));
    }

    private static String outcome(String script, Corpus.Case given) {
        Map<String, Input> inputs = new HashMap<>();
        given.inputs().forEach((name, text) -> inputs.put(name, Input.of(text)));
        try {
            return ENGINE.compile(script).transform(inputs).asString();
        } catch (EvaluationException e) {
            return e.problem().message();
        } catch (UtlxException e) {
            return e.getClass().getName();
        }
    }
}
