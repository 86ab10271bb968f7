package io.utlx.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.config.Dialect;
import io.utlx.error.InvalidInputException;
import io.utlx.error.Violation;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Beside the networknt of camel-json-validator, whose packages and messages have the names of the newer one's. */
class OldNetworkntTest {
    private static final String SCHEMA = "{\"format\": \"date-time\", \"maxLength\": 1}";

    @Test
    void bothValidate() {
        assertThat(JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                        .getSchema(SCHEMA)
                        .validate(
                                "\"ab\"",
                                InputFormat.JSON,
                                run -> run.getExecutionConfig().setLocale(Locale.ROOT)))
                .extracting(ValidationMessage::getMessage)
                .containsExactly("$: must be at most 1 characters long");

        Transformation script = Utlx.builder()
                .dialect(Dialect.STRICT)
                .modules(location -> SCHEMA)
                .build()
                .compile("%utlx 1.0\ninput json {schema: 'a.json'}\n---\n$input");
        InvalidInputException error =
                catchThrowableOfType(InvalidInputException.class, () -> script.transform(Input.of("\"ab\"")));
        assertThat(error.violations())
                .extracting(Violation::rule)
                .containsExactly(
                        "must be a date and time such as 2025-01-31T09:30:00Z", "must have at most 1 character");
    }
}
