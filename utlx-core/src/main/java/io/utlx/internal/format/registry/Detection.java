package io.utlx.internal.format.registry;

import io.utlx.config.Format;
import io.utlx.config.Limits;
import io.utlx.internal.format.Source;
import io.utlx.internal.limit.Budget;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** The format that {@code input auto} finds for a stream, and the stream from its start again. */
public record Detection(Format format, InputStream stream) {
    /** Looks at the start of the stream, for a host that must know the format before it compiles a script. */
    public static Detection of(InputStream stream, @Nullable Charset charset, Limits limits) throws IOException {
        Lookahead ahead = new Lookahead(new Source("input", stream, charset, null, new Budget(limits)), null);
        Format format = ContentSniffer.sniff(ahead, true).format();
        return new Detection(format, (InputStream) ahead.putBack().content());
    }
}
