package io.utlx.internal.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.Input;
import io.utlx.Transformation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The examples of the manual's page on validation. */
class ValidationPageTest {
    private static final Pattern EXAMPLE =
            Pattern.compile("(?s)```\\w+ schema (\\S+)\\n(.*?)```\\s+```\\w+ input\\n(.*?)```\\s+"
                    + "```utlx\\n(.*?)```\\s+```\\w+ (output|error)\\n(.*?)```");

    @Test
    void everyScriptGivesWhatThePageShows() throws IOException {
        String page = Files.readString(Path.of("../src-docs/validation.md")).replace("\r\n", "\n");
        assertThat(EXAMPLE.matcher(page).results())
                .hasSize(page.split("```utlx", -1).length - 1)
                .allSatisfy(example -> {
                    Transformation script = new Host()
                            .with(example.group(1), example.group(2))
                            .engine
                            .build()
                            .compile("maps/m.utlx", example.group(4));
                    Input message = Input.of(example.group(3));
                    assertThat(script.warnings()).isEmpty();
                    if (example.group(5).equals("error")) {
                        assertThatThrownBy(() -> script.transform(message))
                                .hasMessage(example.group(6).strip());
                    } else {
                        assertThat(script.transform(message).asString()).isEqualToIgnoringWhitespace(example.group(6));
                    }
                });
    }
}
