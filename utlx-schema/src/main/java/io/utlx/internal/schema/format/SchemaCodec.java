package io.utlx.internal.schema.format;

import io.utlx.internal.format.Codec;
import io.utlx.internal.format.Decoded;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.Source;
import java.io.IOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** A schema format. Its documents are always read whole, since the USDL is made of all their parts. */
public interface SchemaCodec extends Codec {

    /** Reads schemas with fixed options. */
    interface Parser {
        Reading parse(Source source) throws IOException;
    }

    Parser parser(Options options, Projection whole);

    @Override
    SchemaWriter writer(Options options);

    @Override
    default DocumentReader reader(Options options, Projection projection) {
        Parser parser = parser(options, projection.needsParents() ? Projection.ALL_WITH_PARENTS : Projection.ALL);
        return source -> parser.parse(source).asInput();
    }

    /** The whole text of a schema, which cannot be empty. */
    static String text(Source source, @Nullable Charset encoding, boolean xml) throws IOException {
        String text = Decoded.of(source, encoding, xml).text();
        if (text.isBlank()) {
            throw source.error("it is empty, but must be a schema");
        }
        return text;
    }
}
