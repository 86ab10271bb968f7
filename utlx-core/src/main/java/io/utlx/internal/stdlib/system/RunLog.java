package io.utlx.internal.stdlib.system;

import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Run;
import io.utlx.internal.format.json.JsonStyle;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Sizes;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BinaryValue;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The log of one run: its latest entries, which are also written to the SLF4J logger {@code io.utlx.script}. What is
 * written is always clipped, and so is what is too large to record.
 */
public final class RunLog {
    /** In rising order. */
    public enum Level {
        TRACE,
        DEBUG,
        INFO,
        WARN,
        ERROR
    }

    private record Entry(Instant time, Level level, String message, Value data, long bytes) {}

    /** Starting SLF4J takes long, and most scripts never log. */
    private static final class Sink {
        static final Logger LOGGER = LoggerFactory.getLogger("io.utlx.script");
    }

    private static final int MOST_ENTRIES = 1000;
    private static final int CLIPPED_LENGTH = 1000;
    private static final int PRETTY_LENGTH = 4000;
    /** Entries outlive the calls that paid for their data, so the log has an allowance of its own. */
    private static final long MOST_BYTES = 4L << 20;

    private static final long MOST_BYTES_PER_ENTRY = 256L << 10;
    private static final int DEEPEST_DATA = 64;
    private static final int STEPS_PER_ENTRY = 64;

    private final Budget budget;
    private final Deque<Entry> entries = new ArrayDeque<>();
    private long bytes;
    private Level lowest = Level.INFO;
    private boolean writing = true;

    private RunLog(Budget budget) {
        this.budget = budget;
    }

    /** The log of this run. A built-in that uses it must be declared impure. */
    public static RunLog of(Run run) {
        return run.state(RunLog.class, () -> new RunLog(run.budget()));
    }

    /** Records and writes an entry, unless its level is too low. Its data is {@link Value#NULL} if it has none. */
    public void log(Level level, String message, Value data) {
        if (!accepts(level)) {
            return;
        }
        add(level, message, data);
        if (writes(level)) {
            // On one line, so that data cannot pose as another entry.
            String line = Wording.clip(message, CLIPPED_LENGTH);
            write(level, data.isNull() ? line : line + (line.isEmpty() ? "" : ": ") + excerpt(data));
        }
    }

    /** Logs the value as indented JSON, below the label if there is one. */
    void logPretty(String label, Value value, int indent) {
        if (!accepts(Level.INFO)) {
            return;
        }
        String heading = label.isEmpty() ? "" : Wording.clip(label, CLIPPED_LENGTH) + "\n";
        String message = heading + JsonExcerpt.of(value, indent, PRETTY_LENGTH, budget);
        add(Level.INFO, message, Value.NULL);
        if (writes(Level.INFO)) {
            write(Level.INFO, message);
        }
    }

    boolean accepts(Level level) {
        return level.compareTo(lowest) >= 0;
    }

    void setLowest(Level level) {
        lowest = level;
    }

    /** Turns writing on or off, and gives the state before. */
    boolean setWriting(boolean enabled) {
        boolean before = writing;
        writing = enabled;
        return before;
    }

    int size() {
        return entries.size();
    }

    /** Discards the entries, and gives their number. */
    int clear() {
        int discarded = entries.size();
        entries.clear();
        bytes = 0;
        return discarded;
    }

    /** The entries as scripts see them, oldest first. */
    List<Value> entries() {
        List<Value> objects = new ArrayList<>(entries.size());
        for (Entry entry : entries) {
            budget.charge(entry.bytes());
            objects.add(budget.charge(ObjectValue.builder()
                    .put("timestamp", entry.time().toString())
                    .put("level", entry.level().name())
                    .put("message", entry.message())
                    .put("data", entry.data())
                    .build()));
        }
        return objects;
    }

    private void add(Level level, String message, Value data) {
        budget.tick(STEPS_PER_ENTRY);
        if (entries.size() == MOST_ENTRIES) {
            bytes -= entries.removeFirst().bytes();
        }
        long room = Math.max(CLIPPED_LENGTH, Math.min(MOST_BYTES_PER_ENTRY, MOST_BYTES - bytes));
        String keptMessage = message.length() <= room ? message : JsonExcerpt.cut(message, CLIPPED_LENGTH);
        long weight = weigh(data, room, 0);
        Value keptData = weight <= room ? data : StringValue.of(excerpt(data));
        long entryBytes = keptMessage.length() + (weight <= room ? weight : CLIPPED_LENGTH);
        entries.addLast(new Entry(Instant.now(), level, keptMessage, keptData, entryBytes));
        bytes += entryBytes;
    }

    /** An estimate of the bytes that a value holds, or any number above the room if it does not fit. */
    private long weigh(Value value, long room, int depth) {
        budget.tick();
        // What a function has captured is unknown.
        if (value instanceof FunctionValue || depth > DEEPEST_DATA) {
            return room + 1;
        }
        long weight = Sizes.ofContainer(0);
        if (value instanceof ArrayValue array) {
            for (int i = 0; i < array.size() && weight <= room; i++) {
                weight += weigh(array.get(i), room - weight, depth + 1);
            }
        } else if (value instanceof ObjectValue object) {
            for (int i = 0; i < object.size() && weight <= room; i++) {
                weight += object.key(i).length() + weigh(object.value(i), room - weight, depth + 1);
            }
        } else if (value instanceof XmlElement element) {
            weight += weigh(element.members(), room, depth + 1);
        } else {
            weight += value instanceof BinaryValue binary
                    ? binary.size()
                    : value.text().length();
        }
        return weight;
    }

    private String excerpt(Value data) {
        return JsonExcerpt.of(data, JsonStyle.COMPACT, CLIPPED_LENGTH, budget);
    }

    private boolean writes(Level level) {
        return writing && Sink.LOGGER.isEnabledForLevel(org.slf4j.event.Level.valueOf(level.name()));
    }

    private static void write(Level level, String text) {
        Sink.LOGGER.atLevel(org.slf4j.event.Level.valueOf(level.name())).log(text);
    }
}
