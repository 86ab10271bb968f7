package io.utlx.internal.base.text;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;

/** Encodings by the names that scripts and documents give them. */
public final class Charsets {
    /** Those with a byte order mark, in the order to try them: the mark of UTF-32LE starts with that of UTF-16LE. */
    public static final List<String> MARKED = List.of("UTF-8", "UTF-32BE", "UTF-32LE", "UTF-16BE", "UTF-16LE");

    private Charsets() {}

    /** The encoding with this name or alias, if Java has it. */
    public static Optional<Charset> find(String name) {
        try {
            return Optional.of(Charset.forName(name));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** As {@link #find}, but an unknown name is a {@link Fault}. */
    public static Charset named(String name) {
        return find(name)
                .orElseThrow(() ->
                        new Fault("Unknown encoding " + Wording.quote(name), "use a name such as UTF-8 or ISO-8859-1"));
    }

    /** The encoding itself, unless Java can only read it. */
    public static Charset writable(Charset charset) {
        if (!charset.canEncode()) {
            throw new Fault("The encoding " + charset.name() + " can only be read, not written");
        }
        return charset;
    }

    /** The mark of one of the {@link #MARKED} encodings, named in any letter case; no bytes for any other name. */
    public static byte[] byteOrderMark(String encoding) {
        return MARKED.stream().anyMatch(encoding::equalsIgnoreCase)
                ? "\uFEFF".getBytes(Charset.forName(encoding))
                : new byte[0];
    }
}
