package io.utlx.internal.stdlib.type;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;

import io.utlx.internal.eval.node.DataFlow;
import io.utlx.internal.stdlib.compare.LooseTruth;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.Value;
import java.util.List;

/** The built-ins that choose between values, and the logic functions. */
final class Logic implements Topic {
    private interface Connective {
        boolean of(boolean a, boolean b);
    }

    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "coalesce",
                        "The first argument that is not null, or null if all are. \"\", 0 and false are not skipped.")
                .typed("T | null: T | null")
                .example("coalesce(null, 0, 1)", "0")
                .flow(DataFlow.CHOOSES)
                .takes(ANY.rest("values"))
                .returns(ANY, Logic::firstDefined);

        catalog.define(
                        "default",
                        "The value, or the fallback if the value is null. Unlike `??`, it always evaluates both.")
                .alias("defaultValue")
                .typed("T | null, U: T | U")
                .example("default(null, 'EUR')", "'EUR'")
                .flow(DataFlow.CHOOSES)
                .takes(ANY.as("value"), ANY.as("fallback"))
                .returns(ANY, (value, fallback) -> value.isNull() ? fallback : value);

        catalog.define(
                        "ifThenElse",
                        "Chooses as `if` does: a falsy condition gives `whenFalse`. Unlike `if`, it"
                                + " always evaluates both results.")
                .typed("any, T, U: T | U")
                .example("ifThenElse(2 > 1, 'yes', 'no')", "'yes'")
                .takes(ANY.as("condition").asCondition(), ANY.as("whenTrue"), ANY.as("whenFalse"))
                .returns(ANY, (condition, whenTrue, whenFalse) -> condition.isTruthy() ? whenTrue : whenFalse);

        catalog.define(
                        "not",
                        "Whether the value counts as false. The logic functions judge more strictly than"
                                + " `!`, `&&` and `||`: of strings only \"true\", \"yes\" and \"1\", in any letter"
                                + " case, count as true, and [] and {} count as false, as false, null and 0 do.")
                .example("[not('Yes'), not('sure'), not([])]", "[false, true, true]")
                .takes(ANY.as("value").asCondition())
                .returns(BOOLEAN, value -> !LooseTruth.of(value));

        catalog.define("and", "Whether every argument counts as true (see `not`); true without any. All are evaluated.")
                .example("and(true, 'yes', 1)", "true")
                .takes(ANY.rest("values").asCondition())
                .returns(BOOLEAN, values -> values.stream().allMatch(LooseTruth::of));

        catalog.define("or", "Whether any argument counts as true (see `not`); false without any. All are evaluated.")
                .example("or(false, 'yes')", "true")
                .takes(ANY.rest("values").asCondition())
                .returns(BOOLEAN, values -> values.stream().anyMatch(LooseTruth::of));

        connective(catalog, "xor", "one counts as true and the other does not", "true", (a, b) -> a != b);
        connective(catalog, "xnor", "both count as true, or both as false", "false", (a, b) -> a == b);
        connective(catalog, "nand", "the two do not both count as true", "true", (a, b) -> !(a && b));
        connective(catalog, "nor", "neither counts as true", "false", (a, b) -> !(a || b));
        connective(catalog, "implies", "`b` counts as true, or `a` does not", "false", (a, b) -> !a || b);
    }

    private static void connective(
            Catalog catalog, String name, String condition, String ofTrueAndFalse, Connective connective) {
        catalog.define(name, "Whether " + condition + " (see `not`).")
                .example(name + "(true, false)", ofTrueAndFalse)
                .takes(ANY.as("a").asCondition(), ANY.as("b").asCondition())
                .returns(BOOLEAN, (a, b) -> connective.of(LooseTruth.of(a), LooseTruth.of(b)));
    }

    private static Value firstDefined(List<Value> values) {
        for (Value value : values) {
            if (!value.isNull()) {
                return value;
            }
        }
        return Value.NULL;
    }
}
