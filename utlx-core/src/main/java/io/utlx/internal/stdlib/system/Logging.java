package io.utlx.internal.stdlib.system;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.INT;
import static io.utlx.internal.stdlib.declare.Types.LIST;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Views;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Declaration;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Types;
import io.utlx.internal.stdlib.system.RunLog.Level;
import io.utlx.internal.types.ResultShape;
import io.utlx.udm.Kind;
import io.utlx.udm.Value;
import java.util.OptionalInt;

/** Writing to the log of a run, and reading it. */
final class Logging implements Topic {
    private static final String HIDDEN = ", which is left out until `setLogLevel` asks for it.";

    @Override
    public void declare(Catalog catalog) {
        logs(
                Level.INFO,
                catalog.define("info", """
                        Logs at level INFO and gives the data, so it can stand in the middle of an expression. If the \
                        first argument is a string it is the message, and the second the data (null by default). \
                        Otherwise the first is the data, and the second the message (empty by default).

                        Entries go to the SLF4J logger `io.utlx.script`, on one line, with the message and the data \
                        each cut to 1,000 characters. They are also kept for `getLogs` until the run ends.""")
                        .example("info('Total', 12.5) * 2", "25")
                        .example("[1, 2] |> info('Lines')", "[1, 2]"));
        logs(Level.WARN, catalog.define("warn", "As `info`, at level WARN.").example("warn('Low stock', 3)", "3"));
        logs(
                Level.DEBUG,
                catalog.define("debug", "As `info`, at level DEBUG" + HIDDEN).example("debug('Rate', 19)", "19"));
        logs(
                Level.TRACE,
                catalog.define("trace", "As `info`, at level TRACE" + HIDDEN).example("trace([1], 'Row')", "[1]"));

        declareEntries(catalog);
        declareSettings(catalog);
        declareSummaries(catalog);
    }

    private static void declareEntries(Catalog catalog) {
        catalog.define("getLogs", """
                        The latest 1,000 entries of this run, oldest first, each as \
                        `{timestamp, level, message, data}`. Data that is too large to keep (about 256 KB, or 4 MB for \
                        the whole log), or that holds a function, is there as a short string.""")
                .stateful()
                .example("[warn('Low stock', 3), getLogs()[0].level][1]", "'WARN'")
                .takes()
                .computes(LIST, run -> RunLog.of(run).entries());

        catalog.define("clearLogs", "Drops the entries that `getLogs` would give, and gives their number.")
                .stateful()
                .example("[info('Started'), clearLogs(), getLogs()]", "[null, 1, []]")
                .takes()
                .computes(INT, run -> RunLog.of(run).clear());

        catalog.define("logCount", "The number of entries that `getLogs` would give.")
                .stateful()
                .example("[info('Started'), logCount()][1]", "1")
                .takes()
                .computes(INT, run -> RunLog.of(run).size());

        catalog.define("logCount", "With a value, the same as `logSize(value, 'Count')`.")
                .stateful()
                .example("logCount([7, 8])", "[7, 8]")
                .typed("T: T")
                .takes(ANY.as("value"))
                .computes(ANY, (run, value) -> logSize(run, value, "Count"));
    }

    private static void declareSettings(Catalog catalog) {
        catalog.define("setLogLevel", """
                        Sets the lowest level that the rest of this run logs, and gives true. The levels are `TRACE`, \
                        `DEBUG`, `INFO` (as each run starts), `WARN` and `ERROR`, in any letter case; anything else \
                        changes nothing and gives false. The logger's own level applies as well.""")
                .stateful()
                .example("setLogLevel('debug')", "true")
                .takes(ANY.named("string").as("level"))
                .computes(BOOLEAN, Logging::setLevel);

        catalog.define("setConsoleLogging", """
                        Sets whether the rest of this run writes its entries to the logger, and gives the setting \
                        before; each run starts with true. `getLogs` has the entries either way.""")
                .stateful()
                .example("setConsoleLogging(false)", "true")
                .takes(BOOLEAN.as("enabled"))
                .computes(BOOLEAN, (run, enabled) -> RunLog.of(run).setWriting(enabled));
    }

    private static void declareSummaries(Catalog catalog) {
        catalog.define("logType", """
                        Logs the value's type at level DEBUG, as in `Type: Array`, and gives the value. `label` \
                        replaces the word `Type`.""")
                .stateful()
                .example("logType([1], 'Lines')", "[1]")
                .typed("T, string: T")
                .takes(ANY.as("value"), STRING.optional("label", "Type"))
                .computes(ANY, (run, value, label) -> {
                    RunLog.of(run).log(Level.DEBUG, label + ": " + Inspection.typeName(value), Value.NULL);
                    return value;
                });

        catalog.define("logSize", """
                        Logs the number of elements, properties or characters at level DEBUG, as in `Size: 3`, and \
                        gives the value. `label` replaces the word `Size`. Dates, binaries and functions log nothing.\
                        """)
                .stateful()
                .example("logSize([1, 2, 3], 'Lines')", "[1, 2, 3]")
                .typed("T, string: T")
                .takes(ANY.as("value"), STRING.optional("label", "Size"))
                .computes(ANY, Logging::logSize);

        catalog.define("logPretty", """
                        Logs the value at level INFO as JSON, indented by `indent` spaces (2 by default) and cut to \
                        4,000 characters, and gives the value. A label stands on a line above it.""")
                .stateful()
                .example("logPretty({id: 7}, 'Order')", "{id: 7}")
                .typed("T, string, number: T")
                .takes(ANY.as("value"), STRING.optional("label", ""), Inspection.COUNT.optional("indent", 2))
                .computes(ANY, (run, value, label, indent) -> {
                    RunLog.of(run).logPretty(label, value, indent);
                    return value;
                });
    }

    private static void logs(Level level, Declaration declaration) {
        declaration
                .stateful()
                .shaped(ResultShape.UNLESS_TEXT)
                .takes(ANY.as("messageOrData"), ANY.optional("dataOrMessage", Value.NULL))
                .computes(ANY, (run, first, second) -> {
                    boolean messageFirst = first.kind() == Kind.STRING;
                    Value message = messageFirst ? first : second;
                    Value data = messageFirst ? second : first;
                    RunLog.of(run).log(level, message.isNull() ? "" : STRING.convert(message, run), data);
                    return data;
                });
    }

    private static boolean setLevel(Run run, Value name) {
        for (Level level : Level.values()) {
            if (name.kind() == Kind.STRING && level.name().equalsIgnoreCase(name.text())) {
                RunLog.of(run).setLowest(level);
                return true;
            }
        }
        return false;
    }

    private static Value logSize(Run run, Value value, String label) {
        RunLog log = RunLog.of(run);
        if (log.accepts(Level.DEBUG)) {
            size(value, run).ifPresent(size -> log.log(Level.DEBUG, label + ": " + size, Value.NULL));
        }
        return value;
    }

    private static OptionalInt size(Value value, Run run) {
        return switch (value.kind()) {
            case ARRAY -> OptionalInt.of(Views.array(value).size());
            case OBJECT -> OptionalInt.of(Types.OBJECT.convert(value, run).size());
            case STRING, NUMBER, BOOLEAN, NULL -> {
                String text = Types.SCALAR.convert(value, run);
                yield OptionalInt.of(text.codePointCount(0, text.length()));
            }
            default -> OptionalInt.empty();
        };
    }
}
