package io.utlx.internal.engine;

import io.utlx.config.Limits;
import io.utlx.internal.stream.HeldOutput;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;

/**
 * A copy of a stream or reader that can be read only once, made as it is read, for the rare document that must be read
 * again. It is given up once the document is too large to have been held in memory, or if there is no room for it.
 */
final class Recording implements Closeable {
    private final HeldOutput copy;
    private final Closeable content;
    private long room;
    private boolean needed;

    /** Records an {@link InputStream} or a {@link Reader}, which it leaves open. */
    Recording(Object original, Limits limits) {
        copy = new HeldOutput(limits);
        content = original instanceof Reader reader ? new CopyingReader(reader) : new Copying((InputStream) original);
        room = Math.min(limits.maxInputBytes(), limits.maxSpoolBytes() / Character.BYTES);
    }

    /** What to read in place of the original. */
    Object content() {
        return content;
    }

    /** Whether the copy is still whole; if so, it is kept to the end. */
    boolean keep() {
        needed = room >= 0;
        return needed;
    }

    /** The whole document again, once {@link #keep} has promised it. */
    Object replay() throws IOException {
        if (content instanceof Reader reader) {
            reader.transferTo(Writer.nullWriter());
            return new CharacterPairs(copy.read());
        }
        ((InputStream) content).transferTo(OutputStream.nullOutputStream());
        return copy.read();
    }

    private boolean hasRoomFor(int count) {
        if (!needed && count > 0) {
            room -= count;
        }
        return count > 0 && room >= 0;
    }

    private void record(byte[] bytes, int from, int length) throws IOException {
        try {
            copy.write(bytes, from, length);
        } catch (IOException e) {
            if (needed) {
                throw e;
            }
            room = -1;
        }
    }

    @Override
    public void close() throws IOException {
        copy.close();
    }

    private final class Copying extends InputStream {
        private final InputStream original;

        Copying(InputStream original) {
            this.original = original;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return readNBytes(one, 0, 1) == 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] bytes, int from, int length) throws IOException {
            int count = original.read(bytes, from, length);
            if (hasRoomFor(count)) {
                record(bytes, from, count);
            }
            return count;
        }
    }

    private final class CopyingReader extends Reader {
        private final Reader original;

        CopyingReader(Reader original) {
            this.original = original;
        }

        @Override
        public int read(char[] characters, int from, int length) throws IOException {
            int count = original.read(characters, from, length);
            if (hasRoomFor(count)) {
                ByteBuffer pairs = ByteBuffer.allocate(count * Character.BYTES);
                pairs.asCharBuffer().put(characters, from, count);
                record(pairs.array(), 0, pairs.capacity());
            }
            return count;
        }

        @Override
        public void close() {
            // The original is the host's.
        }
    }

    /** Unlike a decoder of UTF-16, it leaves half a surrogate pair as it is. */
    private static final class CharacterPairs extends Reader {
        private final InputStream pairs;

        CharacterPairs(InputStream pairs) {
            this.pairs = pairs;
        }

        @Override
        public int read(char[] characters, int from, int length) throws IOException {
            byte[] bytes = pairs.readNBytes(length * Character.BYTES);
            int count = bytes.length / Character.BYTES;
            ByteBuffer.wrap(bytes).asCharBuffer().get(characters, from, count);
            return count == 0 && length > 0 ? -1 : count;
        }

        @Override
        public void close() {
            // The recording closes its copy.
        }
    }
}
