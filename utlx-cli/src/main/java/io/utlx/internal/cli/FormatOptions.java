package io.utlx.internal.cli;

import io.utlx.Input;
import io.utlx.Utlx;
import io.utlx.config.Format;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how data is read and written, over what a script's header says. */
final class FormatOptions {
    @Option(
            names = {"--from", "--input-format"},
            paramLabel = "FORMAT",
            description = "Format of the (first) input.")
    @Nullable
    Format from;

    @Option(
            names = {"--to", "--output-format"},
            paramLabel = "FORMAT",
            description = "Format of the output.")
    @Nullable
    Format to;

    @Option(names = "--charset", paramLabel = "NAME", description = "Encoding of inputs without a byte order mark.")
    @Nullable
    Charset charset;

    @Option(names = "--no-pretty", description = "Write no layout.")
    boolean noPretty;

    @Option(
            names = "--input-option",
            paramLabel = "NAME=VALUE",
            description = "An option of the input's format, such as delimiter=';'.")
    Map<String, String> inputOptions = new LinkedHashMap<>();

    @Option(
            names = "--output-option",
            paramLabel = "NAME=VALUE",
            description = "An option of the output's format, such as rootName=Order.")
    Map<String, String> outputOptions = new LinkedHashMap<>();

    /** Takes schema formats from the files' endings, if both sides are then schemas. Otherwise a schema is data. */
    void inferSchemas(Path input, Optional<Path> output) {
        Format source = from != null ? from : Formats.ofSchema(input).orElse(Format.AUTO);
        Format target = to != null ? to : output.flatMap(Formats::ofSchema).orElse(Format.AUTO);
        if (Formats.isSchema(source) && Formats.isSchema(target)) {
            from = source;
            to = target;
        }
    }

    Utlx.Builder applyTo(Utlx.Builder builder) {
        if (from != null) {
            builder.inputFormat(from);
        }
        if (to != null) {
            builder.outputFormat(to);
        }
        if (noPretty) {
            builder.pretty(false);
        }
        inputOptions.forEach((name, value) -> builder.inputOption(name, literal(value)));
        outputOptions.forEach((name, value) -> builder.outputOption(name, literal(value)));
        return builder;
    }

    /** The charset that the reader will use, as far as the options say. */
    @Nullable
    Charset inputCharset() {
        String encoding = inputOptions.get("encoding");
        try {
            return encoding == null
                    ? charset
                    : Charset.forName(literal(encoding).text());
        } catch (IllegalArgumentException | IllegalStateException e) {
            // It is "auto", or the reader reports it.
            return charset;
        }
    }

    Input decoded(Input input) {
        return charset == null ? input : input.withCharset(charset);
    }

    /** What looks like a literal of the language is one; any other text is a string, and needs no quotes. */
    private static Value literal(String text) {
        return text.matches("(?s)true|false|\\d+|[\\[{\"].+")
                ? Utlx.builder()
                        .build()
                        .compileExpression(text)
                        .transform(Map.of())
                        .value()
                : StringValue.of(text);
    }
}
