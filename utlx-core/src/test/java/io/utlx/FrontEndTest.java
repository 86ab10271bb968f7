package io.utlx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.utlx.error.Problem;
import io.utlx.internal.compile.ResolvedScript;
import io.utlx.internal.resolve.Referent;
import io.utlx.internal.resolve.Resolution;
import io.utlx.internal.syntax.Annotation;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.SourceText;
import io.utlx.internal.syntax.Span;
import io.utlx.internal.syntax.Step;
import io.utlx.internal.syntax.SyntaxTree;
import io.utlx.internal.syntax.Token;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What tools can rely on: a tree for any text, which keeps what was written, and what each name stands for. */
class FrontEndTest {
    private static final Pattern SCRIPT = Pattern.compile("(?ms)^```utlx[^\\n`]*\\n(.*?)^```$");
    private static final String TAX = "let rate = 0.21\ndef Of(net) = net * rate";
    private static final List<String> SLIPS = List.of(
            "",
            "\n",
            ",",
            ";",
            ":",
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            "`",
            "${",
            "\"",
            "/*",
            ".",
            "?",
            "@",
            "#",
            "|>",
            "->",
            " let ",
            " in ",
            " def ",
            " if ",
            " else ",
            " match ",
            " try ",
            " import ",
            " var ",
            ": A<",
            "\n---\n");

    private final Utlx utlx = Utlx.builder().modules(location -> TAX).build();

    private static List<String> scriptsOfTheManual() throws IOException {
        List<String> scripts = new ArrayList<>();
        try (Stream<Path> manual = Files.walk(Path.of("../src-docs"))) {
            for (Path page : Stream.concat(Stream.of(Path.of("../README.md")), manual)
                    .sorted()
                    .toList()) {
                if (page.toString().endsWith(".md")) {
                    SCRIPT.matcher(Files.readString(page).replace("\r\n", "\n"))
                            .results()
                            .forEach(fence -> scripts.add(fence.group(1)));
                }
            }
        }
        assertThat(scripts).hasSizeGreaterThan(20);
        return scripts;
    }

    @Test
    void everyPrefixOfTheManualsScriptsParsesAndResolves() throws IOException {
        for (String script : scriptsOfTheManual()) {
            for (int length = 0; length <= script.length(); length++) {
                checkTree(script.substring(0, length));
            }
        }
    }

    @Test
    void soDoThoseScriptsWithSlipsInThem() throws IOException {
        Random random = new Random(1);
        List<String> scripts = scriptsOfTheManual();
        for (int i = 0; i < Integer.getInteger("utlx.generated", 4000); i++) {
            StringBuilder text = new StringBuilder(scripts.get(i % scripts.size()));
            for (int slips = 1 + random.nextInt(4); slips > 0; slips--) {
                int at = random.nextInt(text.length() + 1);
                text.replace(at, at + random.nextInt(3), SLIPS.get(random.nextInt(SLIPS.size())));
            }
            checkTree(text.toString());
        }
    }

    private void checkTree(String text) {
        assertThatCode(() -> {
                    ResolvedScript script = utlx.resolve("script", text);
                    SyntaxTree tree = script.tree();
                    script.diagnostics().errors().forEach(Problem::render);
                    script.names().visibleAt(tree.source(), text.length());
                    assertThat(withoutBlanks(written(tree))).isEqualTo(withoutBlanks(text));
                    all(tree.body().asBlock()).forEach(expr -> checkExpression(expr, script));
                })
                .as(text)
                .doesNotThrowAnyException();
    }

    private static void checkExpression(Expr expr, ResolvedScript script) {
        boolean unknown = (expr instanceof Expr.Variable || expr instanceof Expr.InputName)
                && script.names().of(expr) == null;
        if ((unknown || expr instanceof Expr.Invalid) && !script.diagnostics().hasErrors()) {
            throw new AssertionError(
                    "No error says what is wrong with " + expr.span().text());
        }
        int end = expr.span().start();
        for (Expr child : expr.children()) {
            if (!script.diagnostics().hasErrors()
                    && (child.span().start() < end
                            || child.span().end() > expr.span().end())) {
                throw new AssertionError(child.span().text() + " is out of its place in "
                        + expr.span().text());
            }
            end = child.span().start() + child.span().text().length();
        }
    }

    private static String written(SyntaxTree tree) {
        return String.join(
                "",
                Stream.concat(tree.tokens().stream().map(Token::span), tree.comments().stream())
                        .sorted(Comparator.comparingInt(Span::start))
                        .map(Span::text)
                        .toList());
    }

    private static String withoutBlanks(String text) {
        return text.replace(" ", "").replace("\n", "");
    }

    private static Stream<Expr> all(Expr expr) {
        return Stream.concat(Stream.of(expr), expr.children().stream().flatMap(FrontEndTest::all));
    }

    private static <T extends Expr> List<T> all(ResolvedScript script, Class<T> kind) {
        return all(script.tree().body().asBlock())
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    @Test
    void keepsCommentsPipesAnnotationsAndForms() {
        ResolvedScript script = utlx.resolve("script", """
                // rates
                let xs: Array<Number?> | Null= [1] /* one */
                function F(a: String): Number { a }
                def G() = { let b = 1; n: b, ["k"]: let c = 2 in c }
                [xs |> count, xs |> map(x -> x), xs |> (y) -> y, if (true) 1, true ? 1 : 2, 1 if true else 2]""");
        assertThat(script.diagnostics().errors()).isEmpty();
        assertThat(script.tree().comments()).extracting(Span::text).containsExactly("// rates", "/* one */");
        List<Expr.Definition> definitions = script.tree().body().definitions();
        assertThat(definitions).extracting(each -> each.keyword().text()).containsExactly("let", "function", "def");
        assertThat(definitions.get(0).type())
                .isInstanceOfSatisfying(
                        Annotation.Union.class,
                        union -> assertThat(union.alternatives())
                                .extracting(type -> type.span().text())
                                .containsExactly("Array<Number?>", "Null"));
        assertThat(all(script, Expr.Pipe.class))
                .extracting(pipe -> pipe.arguments() != null)
                .containsExactly(false, true, false);
        assertThat(all(script, Expr.Lambda.class))
                .extracting(Expr.Lambda::form)
                .containsExactly(
                        Expr.Lambda.Form.BRACES,
                        Expr.Lambda.Form.EQUALS,
                        Expr.Lambda.Form.BARE_ARROW,
                        Expr.Lambda.Form.ARROW);
        assertThat(all(script, Expr.If.class)).extracting(Expr.If::form).containsExactly(Expr.If.Form.values());
        assertThat(all(script, Expr.Block.class))
                .extracting(Expr.Block::form)
                .containsExactly(
                        Expr.Block.Form.LINES, Expr.Block.Form.BRACES, Expr.Block.Form.MEMBERS, Expr.Block.Form.LET_IN);
        assertThat(all(script, Expr.ObjectOf.class).get(0).members())
                .extracting(Expr.Member::computed)
                .containsExactly(false, true);
    }

    /** The cursor stands at the sign ^. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            let entries = $input\\nmap(entries, (e) -> {day: e.^
            let entries = $input\\nmap(entries, (e) -> {day: e. ^
            let entries = $input\\nmap(entries, (e) -> {day: e.^})
            let entries = $input\\nmap(entries, (e) -> {\\n  day: e.^\\n  amount: 1 +\\n})
            let entries = $input\\nmap(entries, (e) -> {a: 1 2, day: upper(e?.^, b: 2})
            """)
    void findsTheTargetOfAnUnfinishedStep(String marked) {
        String text = marked.replace("\\n", "\n");
        ResolvedScript script = utlx.resolve("script", text.replace("^", ""));
        SourceText source = script.tree().source();
        int cursor = text.indexOf('^');
        assertThat(all(script, Expr.Navigate.class)).singleElement().satisfies(step -> {
            assertThat(step.step()).isEqualTo(new Step.Missing(false));
            assertThat(step.stepSpan().touches(source, cursor)).isTrue();
            assertThat(script.names().of(step.target()))
                    .isInstanceOfSatisfying(
                            Referent.Variable.class,
                            e -> assertThat(e.role()).isEqualTo(Referent.Variable.Role.PARAMETER));
        });
        assertThat(script.names().visibleAt(source, cursor)).containsOnlyKeys("e", "entries");
    }

    /** The name after ^ stands for the definition after #. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            let #a = 1; let a = ^a; a
            let a = 1; let #a = a; ^a
            let #f = (n) -> ^f(n); f
            ^a; let #a = 1
            let a = 1; { def F() = ^a; let #a = 2; F() }
            let #a = 1; { let f = () -> ^a; let a = 2; f() }
            let a = 1; map([], (#a) -> ^a)
            match (1) { #n if ^n > 0 => 1, n => n }
            try { 1 } catch (#m) { ^m }
            [1 +, ^F(]; def #F() = 1
            let #my-rate = 1; ^my-rate
            """)
    void mapsAUseToItsDefinition(String marked) {
        ResolvedScript script = utlx.resolve("script", marked.replaceAll("[#^]", ""));
        SourceText source = script.tree().source();
        Resolution.Mention use =
                script.names().at(source, marked.replace("#", "").indexOf('^')).orElseThrow();
        Resolution.Mention definition =
                script.names().at(source, marked.replace("^", "").indexOf('#')).orElseThrow();
        assertThat(use.referent()).isEqualTo(definition.referent());
        assertThat(script.names().usesOf(definition.referent())).contains(use.span());
    }

    @Test
    void followsNamesIntoModules() {
        String text = "import 'tax.utlx' as Tax\nTax.Of(Tax.rate)";
        ResolvedScript script = utlx.resolve("maps/order.utlx", text);
        Referent rate = script.names()
                .at(script.tree().source(), text.indexOf("rate"))
                .orElseThrow()
                .referent();
        assertThat(rate)
                .isInstanceOfSatisfying(
                        Referent.Variable.class,
                        let -> assertThat(place(let.name().span())).isEqualTo("maps/tax.utlx:1:5"));
        assertThat(script.names().usesOf(rate))
                .extracting(FrontEndTest::place)
                .containsExactly("maps/tax.utlx:2:21", "maps/order.utlx:2:12");
    }

    @Test
    void givesATreeForATextThatNestsTooDeep() {
        ResolvedScript script = utlx.resolve("script", "let a = 1\n" + "[".repeat(5000));
        assertThat(script.tree().body().definitions()).hasSize(1);
        assertThat(script.diagnostics().errors())
                .extracting(problem -> problem.position() + ": " + problem.message())
                .containsExactly("script:2:1002: The script exceeds the limit of 1000 levels of nesting;"
                        + " the option maxDepth raises it");
    }

    private static String place(Span span) {
        return span.problem("", null).position().toString();
    }
}
