package io.utlx.internal.stdlib.system;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.FUNCTION;
import static io.utlx.internal.stdlib.declare.Types.LIST;
import static io.utlx.internal.stdlib.declare.Types.NUMBER;
import static io.utlx.internal.stdlib.declare.Types.OBJECT;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.eval.Run;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Declaration;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.Kind;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import org.jspecify.annotations.Nullable;

/** Measuring how long parts of a script take. */
final class Timing implements Topic {
    private static final String DEFAULT_LABEL = "Timer";

    @Override
    public void declare(Catalog catalog) {
        catalog.define("measure", """
                        Calls the function, and gives `{result, elapsed, unit: "ms"}` with the milliseconds that it \
                        took. Its errors are not caught.""")
                .stateful()
                .example("measure(() -> 6 * 7).result", "42")
                .takes(FUNCTION.as("action"))
                .returns(OBJECT, Timing::measure);
        declareNamedTimers(catalog);
        declareDebugTimers(catalog);
    }

    private static void declareNamedTimers(Catalog catalog) {
        starts(
                "started",
                catalog.define("timerStart", "Starts or restarts a timer. Timers last until the run ends.")
                        .example("timerStart('load')", "\"Timer 'load' started\""));
        starts(
                "reset",
                catalog.define("timerReset", "As `timerStart`. The timer's earlier measurements stay.")
                        .example("timerReset('load')", "\"Timer 'load' reset\""));

        catalog.define("timerStop", """
                        Stops a timer, adds the measurement to its `timerStats`, and gives \
                        `{name, elapsed, unit: "ms", nanoseconds}`. It is an error if the timer is not running.""")
                .stateful()
                .example("[timerStart('load'), timerStop('load').elapsed >= 0][1]", "true")
                .takes(STRING.as("name"))
                .computes(OBJECT, (run, name) -> {
                    long nanos = Timers.of(run).stop(name);
                    return reading(name, nanos)
                            .put("nanoseconds", NumberValue.of(nanos))
                            .build();
                });

        catalog.define("timerCheck", """
                        Gives `{name, elapsed, unit: "ms"}` of a timer, which runs on and records nothing. It is an \
                        error if the timer is not running.""")
                .stateful()
                .example("[timerStart('load'), timerCheck('load').unit][1]", "'ms'")
                .takes(STRING.as("name"))
                .computes(
                        OBJECT,
                        (run, name) ->
                                reading(name, Timers.of(run).elapsed(name)).build());

        catalog.define("timerStats", """
                        Gives `{name, count, min, max, avg, total, unit: "ms"}` over all that `timerStop` measured \
                        under the name, or `{count: 0, message}` if that is nothing.""")
                .stateful()
                .example("[timerStart('load'), timerStop('load'), timerStats('load').count][2]", "1")
                .takes(STRING.as("name"))
                .computes(OBJECT, Timing::statistics);

        catalog.define("timerList", "The names of the running timers, as they were started. A restart moves none.")
                .stateful()
                .example("[timerStart('load'), timerList()][1]", "['load']")
                .takes()
                .computes(
                        LIST,
                        run -> Timers.of(run).runningNames().stream()
                                .<Value>map(StringValue::of)
                                .toList());

        catalog.define("timerClear", "Drops all timers of `timerStart`, and their measurements.")
                .stateful()
                .example("timerClear()", "'All timers cleared'")
                .takes()
                .computes(STRING, run -> {
                    Timers.of(run).clear();
                    return "All timers cleared";
                });
    }

    private static void declareDebugTimers(Catalog catalog) {
        catalog.define("startDebugTimer", """
                        Starts a stopwatch for `endDebugTimer`, and gives `{label, startTime}`. The label is `Timer` \
                        by default, and `startTime` is in nanoseconds from an arbitrary origin. It is none of the \
                        timers of `timerStart`.""")
                .alias("startTimer")
                .stateful()
                .example("startDebugTimer('load').label", "'load'")
                .takes(STRING.optional("label", DEFAULT_LABEL))
                .computes(
                        OBJECT,
                        (run, label) -> ObjectValue.builder()
                                .put("label", label)
                                .put("startTime", NumberValue.of(Timers.of(run).startDebug(label)))
                                .build());

        catalog.define("endDebugTimer", """
                        The milliseconds since a stopwatch started, which it also logs at level INFO, as in \
                        `load: 1.25ms`. Pass the result of `startDebugTimer`, or its label (`Timer` by default). \
                        Anything else gives 0 and logs nothing.""")
                .alias("endTimer")
                .stateful()
                .example("endDebugTimer(startDebugTimer('load')) >= 0", "true")
                .takes(ANY.named("object | string").optional("timer", StringValue.of(DEFAULT_LABEL)))
                .computes(NUMBER, Timing::endDebugTimer);
    }

    private static void starts(String verb, Declaration declaration) {
        declaration.stateful().takes(STRING.as("name")).computes(STRING, (run, name) -> {
            Timers.of(run).start(name);
            return "Timer '" + name + "' " + verb;
        });
    }

    private static ObjectValue measure(FunctionValue action) {
        long start = System.nanoTime();
        Value result = action.apply(List.of());
        return withElapsed(ObjectValue.builder().put("result", result), System.nanoTime() - start)
                .build();
    }

    private static ObjectValue.Builder reading(String name, long nanos) {
        return withElapsed(ObjectValue.builder().put("name", name), nanos);
    }

    private static ObjectValue.Builder withElapsed(ObjectValue.Builder object, long nanos) {
        return object.put("elapsed", millis((double) nanos)).put("unit", "ms");
    }

    private static ObjectValue statistics(Run run, String name) {
        LongSummaryStatistics nanos = Timers.of(run).measurements(name);
        if (nanos.getCount() == 0) {
            return ObjectValue.builder()
                    .put("count", NumberValue.of(0))
                    .put("message", STRING.wrap("No measurements for '" + name + "'", run))
                    .build();
        }
        return ObjectValue.builder()
                .put("name", name)
                .put("count", NumberValue.of(nanos.getCount()))
                .put("min", millis((double) nanos.getMin()))
                .put("max", millis((double) nanos.getMax()))
                .put("avg", millis(nanos.getAverage()))
                .put("total", millis((double) nanos.getSum()))
                .put("unit", "ms")
                .build();
    }

    private static NumberValue endDebugTimer(Run run, Value timer) {
        Value label = timer instanceof ObjectValue started ? started.get("label") : timer;
        Long start = label.kind() == Kind.STRING || label.isUntyped() ? startOf(timer, run) : null;
        if (start == null) {
            return NumberValue.of(0);
        }
        NumberValue elapsed = millis((double) (System.nanoTime() - start));
        String message = String.format(Locale.ROOT, "%s: %.2fms", STRING.convert(label, run), elapsed.doubleValue());
        RunLog.of(run).log(RunLog.Level.INFO, message, Value.NULL);
        return elapsed;
    }

    private static @Nullable Long startOf(Value timer, Run run) {
        if (timer instanceof ObjectValue started) {
            return started.get("startTime") instanceof NumberValue reading ? reading.longValue() : null;
        }
        return Timers.of(run).debugStart(STRING.convert(timer, run));
    }

    private static NumberValue millis(double nanos) {
        return NumberValue.of(nanos / 1e6);
    }
}
