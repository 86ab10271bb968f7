package io.utlx.internal.format.registry;

import io.utlx.config.Format;
import io.utlx.error.InputException;
import io.utlx.internal.base.Wording;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.Source;
import io.utlx.udm.Value;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * {@code input auto}. It takes the options of all formats that it can find, each of which uses those that it knows. A
 * format's reader is made when the first message needs it.
 */
final class AutoReader implements DocumentReader {
    private final Options options;
    private final @Nullable Charset encoding;
    private final Projection projection;
    private final Map<Detected, DocumentReader> readers = new ConcurrentHashMap<>();

    AutoReader(Options options, Projection projection) {
        this.options = options;
        this.encoding = options.inputEncoding();
        this.projection = projection;
        if (options.given().keys().stream().anyMatch(key -> !key.equals("encoding"))) {
            // Only the formats can tell whether the options are right, and the compiler must say so now.
            for (Format format : List.of(Format.XML, Format.CSV, Format.YAML)) {
                Codecs.of(format).reader(options, projection);
            }
        }
    }

    @Override
    public Value read(Source source) throws IOException {
        Detected plain = Detected.byMediaType(source.mediaType());
        if (plain == null && encoding == null && source.charset() == null) {
            plain = ContentSniffer.byFirstCharacter(source.content());
        }
        return plain != null ? reader(plain).read(source) : sniffed(source, null);
    }

    @Override
    public Value stream(Source source, List<String> path) throws IOException {
        Detected named = Detected.byMediaType(source.mediaType());
        return named != null ? reader(named).stream(source, path) : sniffed(source, path);
    }

    /** Looks at the content, and then reads it whole or, given a path, as a stream. */
    private Value sniffed(Source source, @Nullable List<String> path) throws IOException {
        Lookahead ahead = new Lookahead(source, encoding);
        Detected found = ContentSniffer.sniff(ahead, path != null);
        if (found == Detected.YAML) {
            return guessedYaml(ahead, source);
        }
        return path == null ? reader(found).read(ahead.putBack()) : reader(found).stream(ahead.putBack(), path);
    }

    /** Almost any text is a YAML scalar, but one that folds its lines and drops what follows a "#". */
    private Value guessedYaml(Lookahead ahead, Source source) throws IOException {
        String start = ahead.text().strip();
        Value value;
        try {
            value = reader(Detected.YAML).read(ahead.putBack());
        } catch (InputException e) {
            throw source.error(
                    e.reason() + " (the content was taken for YAML; if it is not, name its format in the header)",
                    e.getCause());
        }
        if (value.isScalar() && !start.startsWith("---") && !value.text().equals(start)) {
            throw source.error("cannot tell the format of " + Wording.quote(start)
                    + "; name it in the header, as in: input text, input csv or input yaml");
        }
        return value;
    }

    private DocumentReader reader(Detected kind) {
        DocumentReader reader = readers.get(kind);
        if (reader == null) {
            // A race only makes it twice.
            reader = kind.reader(options, projection);
            readers.put(kind, reader);
        }
        return reader;
    }
}
