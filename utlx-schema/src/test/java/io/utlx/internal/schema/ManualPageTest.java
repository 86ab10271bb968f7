package io.utlx.internal.schema;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.Input;
import io.utlx.Utlx;
import io.utlx.internal.base.OptionalModule;
import io.utlx.internal.stdlib.Library;
import io.utlx.internal.stdlib.declare.Builtin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The examples of the manual's page, and those in the declarations of the built-ins. */
class ManualPageTest {
    private static final Path PAGE = Path.of("../src-docs/formats/schemas.md");
    private static final Pattern EXAMPLE =
            Pattern.compile("(?s)```\\w+ input\\n(.*?)```\\s+```utlx\\n(.*?)```\\s+```\\w+ output\\n(.*?)```");

    @Test
    void everyScriptGivesWhatThePageShows() throws IOException {
        String page = Files.readString(PAGE).replace("\r\n", "\n");
        List<MatchResult> examples = EXAMPLE.matcher(page).results().toList();
        assertThat(examples).isNotEmpty().hasSize(page.split("```utlx", -1).length - 1);
        for (MatchResult example : examples) {
            assertThat(Utlx.builder()
                            .build()
                            .compile(example.group(2))
                            .transform(Input.of(example.group(1)))
                            .asString())
                    .isEqualToIgnoringWhitespace(example.group(3));
        }
    }

    @Test
    void everyBuiltinIsKnownToTheCoreIsOnThePageAndGivesItsExample() throws IOException {
        List<Builtin> builtins = Library.of(OptionalModule.SCHEMA);
        assertThat(builtins.stream().map(Builtin::name)).containsExactlyElementsOf(OptionalModule.SCHEMA.functions());
        assertThat(Files.readString(PAGE)).contains(OptionalModule.SCHEMA.functions());
        for (Builtin builtin : builtins) {
            assertThat(builtin.examples())
                    .isNotEmpty()
                    .allSatisfy(example -> Schemas.assertReads("json", "{}", example.expression(), example.result()));
        }
    }
}
