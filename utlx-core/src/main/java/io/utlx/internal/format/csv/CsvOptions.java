package io.utlx.internal.format.csv;

import io.utlx.internal.base.number.RegionalFormat;
import io.utlx.internal.format.Options;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The options that input and output have in common. */
final class CsvOptions {
    private CsvOptions() {}

    static Optional<String> delimiter(Options options) {
        Optional<String> delimiter = options.text("delimiter");
        if (delimiter.isPresent() && (delimiter.get().length() != 1 || !CsvText.canDelimit(delimiter.get()))) {
            throw options.invalid("delimiter", "one character other than a quote or a line end");
        }
        return delimiter;
    }

    static @Nullable RegionalFormat regionalFormat(Options options) {
        return options.choice("regionalFormat", "usa", "us", "european", "eu", "french", "fr", "swiss", "ch")
                .map(name -> switch (name) {
                    case "usa", "us" -> RegionalFormat.US;
                    case "european", "eu" -> RegionalFormat.EUROPEAN;
                    case "french", "fr" -> RegionalFormat.FRENCH;
                    default -> RegionalFormat.SWISS;
                })
                .orElse(null);
    }
}
