package io.utlx.internal.format.xml;

import java.nio.charset.Charset;
import java.util.BitSet;
import java.util.Optional;

/** The characters that an encoding has. It belongs to one thread. */
public final class Repertoire {
    private final Charset charset;
    private final boolean unicode;
    private final BitSet tried = new BitSet(0);
    private final BitSet present = new BitSet(0);

    public Repertoire(Charset charset) {
        this.charset = charset;
        this.unicode = charset.name().startsWith("UTF-");
    }

    /** The encoding with this name or alias, if Java has it. */
    public static Optional<Charset> charset(String name) {
        try {
            return Optional.of(Charset.forName(name));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    public String name() {
        return charset.name();
    }

    boolean isUnicode() {
        return unicode;
    }

    public boolean has(int codePoint) {
        if (unicode) {
            return true;
        }
        if (!tried.get(codePoint)) {
            // There and back, since some encoders accept a character and write one that only looks like it.
            String character = Character.toString(codePoint);
            present.set(codePoint, new String(character.getBytes(charset), charset).equals(character));
            tried.set(codePoint);
        }
        return present.get(codePoint);
    }

    boolean hasAll(String text) {
        return unicode || text.codePoints().allMatch(this::has);
    }
}
