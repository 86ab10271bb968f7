package io.utlx.internal.stdlib.binary;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.format.MemoryOutput;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Sizes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;

/**
 * A ZIP archive in memory, read through its central directory. The JDK reads that only from files; its stream takes a
 * cut-off archive for a whole one, and refuses stored entries whose size follows their data.
 */
final class ZipDirectory {
    /** An entry; its position is that of its local header. */
    record Entry(String name, int flags, int method, int checksum, long packedSize, long size, long position) {
        boolean isDirectory() {
            return name.endsWith("/");
        }
    }

    private static final int LOCAL_HEADER = 0x04034B50;
    private static final int LOCAL_HEADER_LENGTH = 30;
    private static final int CENTRAL_HEADER = 0x02014B50;
    private static final int CENTRAL_HEADER_LENGTH = 46;
    private static final int END = 0x06054B50;
    private static final int END_LENGTH = 22;
    private static final int LONGEST_COMMENT = 0xFFFF;
    private static final int ZIP64_END = 0x06064B50;
    private static final int ZIP64_END_LENGTH = 56;
    private static final int ZIP64_LOCATOR = 0x07064B50;
    private static final int ZIP64_LOCATOR_LENGTH = 20;
    private static final int ZIP64_FIELD = 1;
    private static final long IN_ZIP64_FIELD = 0xFFFFFFFFL;
    private static final int ENCRYPTED = 1;
    private static final int UTF_8_NAME = 1 << 11;

    private final byte[] bytes;
    private final ByteBuffer data;
    private final Budget budget;
    private final Expansion expansion;
    private final List<Entry> entries = new ArrayList<>();

    /** Reads the directory; what is no archive is a {@link Fault}. */
    ZipDirectory(byte[] bytes, Budget budget) {
        this.bytes = bytes;
        this.data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        this.budget = budget;
        this.expansion = new Expansion(budget);
        readDirectory(findEnd());
    }

    List<Entry> entries() {
        return entries;
    }

    byte[] content(Entry entry) {
        MemoryOutput out = new MemoryOutput(budget);
        expand(entry, out::write);
        return out.toByteArray();
    }

    /** Expands and checks an entry. All entries of the archive share one limit. */
    void expand(Entry entry, Expansion.Sink sink) {
        String subject = "The entry " + Wording.quote(entry.name());
        if ((entry.flags() & ENCRYPTED) != 0) {
            throw new Fault(subject + " is encrypted, which is not supported");
        }
        int header = record(entry.position(), LOCAL_HEADER, LOCAL_HEADER_LENGTH);
        long offset = (long) header + LOCAL_HEADER_LENGTH + data.getChar(header + 26) + data.getChar(header + 28);
        int start = within(offset, entry.packedSize());
        int length = (int) entry.packedSize();
        long before = expansion.total();
        int checksum = switch (entry.method()) {
            case ZipEntry.STORED -> expansion.copy(bytes, start, length, sink);
            case ZipEntry.DEFLATED -> expansion.inflate(ByteBuffer.wrap(bytes, start, length), true, sink);
            default ->
                throw new Fault(subject + " uses the compression method " + entry.method()
                        + "; only stored and deflated entries are supported");
        };
        if (checksum != entry.checksum() || expansion.total() - before != entry.size()) {
            throw new Fault(subject + " is damaged: its checksum or length does not match");
        }
    }

    private int findEnd() {
        int last = bytes.length - END_LENGTH;
        for (int at = last; at >= Math.max(0, last - LONGEST_COMMENT); at--) {
            if (data.getInt(at) == END && data.getChar(at + 20) <= last - at) {
                return at;
            }
        }
        throw new Fault("The data is not a ZIP archive, or its end is missing");
    }

    private void readDirectory(int end) {
        int locator = end - ZIP64_LOCATOR_LENGTH;
        boolean zip64 = locator >= 0 && data.getInt(locator) == ZIP64_LOCATOR;
        int stop = zip64 ? record(data.getLong(locator + 8), ZIP64_END, ZIP64_END_LENGTH) : end;
        long length = zip64 ? data.getLong(stop + 40) : unsignedInt(stop + 12);
        int start = within(stop - length, length);
        // Positions count from the first entry, and a launcher script may stand before it.
        long prefix = start - (zip64 ? data.getLong(stop + 48) : unsignedInt(stop + 16));
        for (long at = start; at < stop; ) {
            budget.tick();
            budget.reserve(2 * (at - start) + Sizes.ofContainer(entries.size()));
            at = readEntry(record(at, CENTRAL_HEADER, CENTRAL_HEADER_LENGTH), prefix);
        }
        // Writers without ZIP64 let the count wrap around.
        if (!zip64 && data.getChar(end + 10) != (char) entries.size()) {
            throw damaged();
        }
    }

    /** Adds the entry that this central header describes, and gives the position of the next header. */
    private long readEntry(int header, long prefix) {
        int flags = data.getChar(header + 8);
        int nameLength = data.getChar(header + 28);
        int extraLength = data.getChar(header + 30);
        int name = within(header + CENTRAL_HEADER_LENGTH, nameLength + extraLength);
        ByteBuffer wide = zip64Field(name + nameLength, extraLength);
        long size = widened(header + 24, wide);
        long packedSize = widened(header + 20, wide);
        long position = widened(header + 42, wide);
        entries.add(new Entry(
                name(Arrays.copyOfRange(bytes, name, name + nameLength), flags),
                flags,
                data.getChar(header + 10),
                data.getInt(header + 16),
                packedSize,
                size,
                prefix + position));
        return (long) name + nameLength + extraLength + data.getChar(header + 32);
    }

    private ByteBuffer zip64Field(int extra, int length) {
        for (int at = extra; at + 4 <= extra + length; at += 4 + data.getChar(at + 2)) {
            if (data.getChar(at) == ZIP64_FIELD) {
                int size = data.getChar(at + 2);
                return data.slice(within(at + 4, size), size).order(ByteOrder.LITTLE_ENDIAN);
            }
        }
        return ByteBuffer.allocate(0);
    }

    private long widened(int at, ByteBuffer zip64Field) {
        long narrow = unsignedInt(at);
        return narrow == IN_ZIP64_FIELD && zip64Field.remaining() >= Long.BYTES ? zip64Field.getLong() : narrow;
    }

    /** Many writers use UTF-8 without saying so; the format's own default is code page 437. */
    private static String name(byte[] name, int flags) {
        return Bytes.utf8Text(name).orElseGet(() -> {
            if ((flags & UTF_8_NAME) != 0) {
                throw new Fault("The ZIP archive is damaged: the name of an entry is not valid UTF-8");
            }
            return new String(name, Charset.forName("IBM437"));
        });
    }

    private long unsignedInt(int at) {
        return Integer.toUnsignedLong(data.getInt(at));
    }

    private int record(long position, int signature, int length) {
        int at = within(position, length);
        if (data.getInt(at) != signature) {
            throw damaged();
        }
        return at;
    }

    private int within(long position, long length) {
        if (position < 0 || length < 0 || length > bytes.length - position) {
            throw damaged();
        }
        return (int) position;
    }

    private static Fault damaged() {
        return new Fault("The ZIP archive is damaged: its directory does not match its content");
    }
}
