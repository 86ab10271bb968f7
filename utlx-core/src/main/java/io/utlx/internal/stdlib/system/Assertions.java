package io.utlx.internal.stdlib.system;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Equality;
import io.utlx.internal.eval.Run;
import io.utlx.internal.format.json.JsonStyle;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.Kind;
import io.utlx.udm.TemporalValue;
import io.utlx.udm.Value;

/** Failing on purpose. These are impure so that no call is skipped or moved. */
final class Assertions implements Topic {
    private static final int SHOWN_LENGTH = 80;

    @Override
    public void declare(Catalog catalog) {
        catalog.define("error", "Fails with this message, which `catch` receives as it is.")
                .impure()
                .example("try { error('No buyer') } catch (message) { message }", "'No buyer'")
                .takes(STRING.as("message"))
                .returns(ANY.named("never"), message -> {
                    throw new Fault(message);
                });

        catalog.define(
                        "error",
                        "With `data` it does **not** fail: it logs at level ERROR as `info` does, and gives `data`.")
                .impure()
                .example("error('Odd quantity', -1)", "-1")
                .takes(STRING.as("message"), ANY.as("data"))
                .computes(ANY, (run, message, data) -> {
                    RunLog.of(run).log(RunLog.Level.ERROR, message, data);
                    return data;
                });

        catalog.define("assert", """
                        True if the condition is the boolean `true`. Anything else, a truthy value too, fails with the \
                        message, which is `Assertion failed` by default.""")
                .impure()
                .example("assert(2 > 1, 'The total is too low')", "true")
                .takes(ANY.as("condition"), STRING.optional("message", "Assertion failed"))
                .returns(BOOLEAN, Assertions::check);

        catalog.define("assertEqual", """
                        True if the values are equal, as `==` sees it. Otherwise it fails with the message, which is \
                        `Values not equal` by default, and the start of both values.""")
                .impure()
                .example("assertEqual([1, 2], [1, 2])", "true")
                .example(
                        "try { assertEqual(1, 2, 'Wrong total') } catch (message) { message }",
                        "'Wrong total: expected 2, but got 1'")
                .takes(ANY.as("actual"), ANY.as("expected"), STRING.optional("message", "Values not equal"))
                .computes(BOOLEAN, Assertions::checkEqual);
    }

    private static boolean check(Value condition, String message) {
        if (condition.kind() != Kind.BOOLEAN) {
            throw new Fault(message, "the condition is " + condition + ", and only the boolean true passes");
        }
        if (!condition.isTruthy()) {
            throw new Fault(message);
        }
        return true;
    }

    private static boolean checkEqual(Run run, Value actual, Value expected, String message) {
        if (!Equality.equal(actual, expected, run.budget())) {
            throw new Fault(message + ": expected " + shown(expected, run) + ", but got " + shown(actual, run));
        }
        return true;
    }

    private static String shown(Value value, Run run) {
        // In JSON a date looks like the string that it does not equal.
        return value instanceof TemporalValue
                ? value.toString()
                : JsonExcerpt.of(value, JsonStyle.COMPACT, SHOWN_LENGTH, run.budget());
    }
}
