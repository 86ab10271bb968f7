package io.utlx.internal.format.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import io.utlx.config.Limits;
import io.utlx.internal.base.text.Surrogates;
import io.utlx.internal.format.Decoded;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.Source;
import io.utlx.internal.limit.Limit;
import io.utlx.udm.Value;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads JSON or JSON Lines. */
final class JsonReader implements DocumentReader {
    /** Its table of names outlives a message, so it takes only short ones. */
    private static final JsonFactory SHARED =
            settings(256, LongTextFactory.SHORT).build();

    /** No token in a document of this size is too long, whatever the limits. */
    private static final long LONGEST_QUICK = Limit.longestToken(Limits.defaults());

    private final @Nullable Charset encoding;
    private final Framing framing;
    private final LayoutCache layouts;

    JsonReader(@Nullable Charset encoding, Projection projection, Framing framing) {
        this.encoding = encoding;
        this.framing = framing;
        this.layouts = new LayoutCache(projection);
    }

    /** Our own limits stand in for Jackson's, so that errors name the option that raises them. */
    private static JsonFactoryBuilder settings(int longestName, int longestString) {
        return new JsonFactoryBuilder()
                .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
                .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
                .disable(JsonFactory.Feature.CHARSET_DETECTION)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNameLength(longestName)
                        .maxNestingDepth(Integer.MAX_VALUE)
                        .maxNumberLength(Integer.MAX_VALUE)
                        .maxStringLength(longestString)
                        .build());
    }

    @Override
    public Value read(Source source) throws IOException {
        Value quick = source.spooling() == null ? readQuickly(source) : null;
        return quick != null ? quick : readWithJackson(source);
    }

    /** The document, or null if {@link QuickReader} cannot take it or gives up. */
    @Nullable
    Value readQuickly(Source source) {
        if (source.content() instanceof String text) {
            return text.length() > LongTextFactory.SHORT || Surrogates.hasLone(text)
                    ? null
                    : QuickReader.read(
                            text.getBytes(StandardCharsets.UTF_8), text.length(), layouts.root(), framing, source);
        }
        // Where no encoding is named, any other than UTF-8 shows in bytes that the quick reader does not accept.
        Charset named = encoding != null ? encoding : source.charset();
        return source.content() instanceof byte[] bytes
                        && bytes.length <= LONGEST_QUICK
                        && (named == null || named.equals(StandardCharsets.UTF_8))
                ? QuickReader.read(bytes, bytes.length, layouts.root(), framing, source)
                : null;
    }

    Value readWithJackson(Source source) throws IOException {
        Decoded text = Decoded.of(source, encoding, false);
        byte[] utf8 = text.utf8();
        if (utf8 != null || source.content() instanceof String) {
            long valuesBefore = source.meter().values();
            long bytesOfText = source.meter().bytes();
            try (JsonParser parser = utf8 != null
                    ? SHARED.createParser(utf8, text.offset(), utf8.length - text.offset())
                    : SHARED.createParser(text.text())) {
                return document(parser, source).read();
            } catch (JsonProcessingException e) {
                // The shared parser refuses long names and strings and, in some versions, escaped surrogates in names;
                // and it counts columns in bytes. The one below has the last word.
                source.meter().rewind(valuesBefore, bytesOfText);
            }
        }
        try (JsonParser parser = ownParser(text, source)) {
            return document(parser, source).read();
        } catch (JsonProcessingException e) {
            throw JsonErrors.of(e, source);
        }
    }

    @Override
    public Value stream(Source source, List<String> path) throws IOException {
        try {
            return document(ownParser(Decoded.of(source, encoding, false), source), source).stream(path);
        } catch (JsonProcessingException e) {
            throw JsonErrors.of(e, source);
        }
    }

    private static JsonParser ownParser(Decoded text, Source source) throws IOException {
        JsonFactoryBuilder settings = settings(Integer.MAX_VALUE, Integer.MAX_VALUE);
        return new LongTextFactory(settings, source.budget().limits()).createParser(text.reader());
    }

    private JsonDocument document(JsonParser parser, Source source) {
        return new JsonDocument(parser, source, layouts.root(), framing);
    }
}
