package io.utlx.internal.format.xml.read;

import com.ctc.wstx.util.SymbolTable;
import org.jspecify.annotations.Nullable;

/**
 * The names that Woodstox has read. Its own table grows with each new name, slows down on names that collide, and
 * carries both into later messages. This one is a cache of fixed size in front of the JVM's table of interned strings,
 * which forgets what is no longer used and changes its hash function when names collide.
 */
final class Symbols extends SymbolTable {
    static final Symbols SHARED = new Symbols();
    /** Longer names are never cached, so that no cache holds much of a message. */
    static final int LONGEST_CACHED = 200;

    private static final int SLOTS = 4096;

    private static final class Symbol {
        final char[] characters;
        final String name;

        Symbol(String name) {
            this.characters = name.toCharArray();
            this.name = name;
        }

        boolean is(char[] buffer, int start, int length) {
            // Names are too short for Arrays.equals to pay.
            int different = characters.length ^ length;
            for (int i = 0; different == 0 && i < characters.length; i++) {
                different = characters[i] ^ buffer[start + i];
            }
            return different == 0;
        }
    }

    // Races are harmless: a symbol is immutable and checked before use.
    private final @Nullable Symbol[] cache = new Symbol[SLOTS];

    private Symbols() {
        super(true, 1);
    }

    @Override
    public String findSymbol(char[] buffer, int start, int length, int hash) {
        int slot = (hash ^ (hash >>> 12)) & (SLOTS - 1);
        Symbol first = cache[slot];
        if (first != null && first.is(buffer, start, length)) {
            return first.name;
        }
        Symbol second = cache[slot ^ 1];
        if (second != null && second.is(buffer, start, length)) {
            return second.name;
        }
        // Woodstox compares names by identity.
        String name = new String(buffer, start, length).intern();
        if (length <= LONGEST_CACHED) {
            cache[slot ^ 1] = first == null ? second : first;
            cache[slot] = new Symbol(name);
        }
        return name;
    }

    @Override
    public String findSymbol(String name) {
        return name.intern();
    }

    /** Never, so that the factory does not merge this table into its own. */
    @Override
    public boolean isDirty() {
        return false;
    }
}
