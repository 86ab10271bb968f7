package io.utlx.internal.cli;

import io.utlx.ContentType;
import io.utlx.config.Format;
import io.utlx.config.Limits;
import io.utlx.internal.format.registry.Codecs;
import io.utlx.internal.stream.HeldOutput;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Standard output. JSON and XML that break off show it by themselves; other formats are held back until complete. */
final class StandardOutput implements Destination {
    private static final Set<Format> SHOW_THEIR_END = Set.of(Format.JSON, Format.XML);

    // Not System.out, which hides failures such as a full disk.
    private final OutputStream out = new FileOutputStream(FileDescriptor.out);
    private final @Nullable HeldOutput held;

    StandardOutput(Format format, Limits limits) {
        held = SHOW_THEIR_END.contains(Codecs.syntaxOf(format)) ? null : new HeldOutput(limits);
    }

    @Override
    public OutputStream stream() {
        return held == null ? out : held;
    }

    /** Ends the line, in the formats where that changes no data. */
    @Override
    public void ends(ContentType type) throws IOException {
        boolean oneByteLineEnd = "\n".getBytes(type.charset()).length == 1;
        if (SHOW_THEIR_END.contains(Codecs.syntaxOf(type.format())) && oneByteLineEnd) {
            stream().write("\n".getBytes(type.charset()));
        }
    }

    @Override
    public void commit() throws IOException {
        if (held != null) {
            held.read().transferTo(out);
        }
    }

    @Override
    public void close() throws IOException {
        if (held != null) {
            held.close();
        }
    }
}
