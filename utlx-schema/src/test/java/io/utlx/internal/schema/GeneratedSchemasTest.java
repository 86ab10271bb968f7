package io.utlx.internal.schema;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.error.UtlxException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random USDL is written in every format, loaded by that format's own tools, and read back. */
class GeneratedSchemasTest {
    private static final int SEEDS = Integer.getInteger("utlx.seeds", 40);

    /** The names of all fields; OData keeps those that lead to an entity apart. */
    private static final String FIELDS = "values($input['%types'])"
            + " |> flatMap(type => [...map(type['%fields'] ?? [], field => field['%name']),"
            + " ...keys(type['%navigation'] ?? {})])"
            + " |> joinBy('|')";

    @ParameterizedTest
    @ValueSource(strings = {"xsd", "jsch", "jsch {draft: 'draft-07'}", "avro", "proto", "osch", "tsch"})
    void theToolsAcceptItAndEveryFieldComesBack(String output) {
        String format = output.split(" ", -1)[0];
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomUsdl usdl = new RandomUsdl(seed);
            String source = usdl.make();
            try {
                String text = Schemas.write(output, source).text();
                List<String> expected = format.equals("tsch")
                        ? usdl.fields.get(usdl.root)
                        : usdl.fields.values().stream().flatMap(List::stream).toList();
                assertThat(Stream.of(Schemas.run(format, "text", FIELDS, text).split("\\|", -1))
                                .map(GeneratedSchemasTest::core))
                        .containsAll(expected.stream()
                                .map(GeneratedSchemasTest::core)
                                .toList());
                Schemas.assertReads(format, text, "$input['%_diagnostics']", "{%_status: 'complete'}");
                assertThat(Schemas.run(format, output, "$input", text))
                        .as("passed through")
                        .isEqualTo(text);
                Schemas.convert(format, Schemas.FORMATS.get(seed % Schemas.FORMATS.size()), text);
            } catch (AssertionError | UtlxException e) {
                throw new AssertionError("Seed " + seed + ": " + source + "\n" + e.getMessage(), e);
            }
        }
    }

    /** What every format keeps of a name. */
    private static String core(String name) {
        return name.replaceAll("[^A-Za-z0-9]", "");
    }
}
