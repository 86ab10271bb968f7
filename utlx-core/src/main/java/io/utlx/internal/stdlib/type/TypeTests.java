package io.utlx.internal.stdlib.type;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.PLAIN;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.text.WhiteSpace;
import io.utlx.internal.eval.Equality;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Views;
import io.utlx.internal.eval.node.DataFlow;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BinaryValue;
import io.utlx.udm.Kind;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;

/** The built-ins that tell what a value is. */
final class TypeTests implements Topic {
    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "getType",
                        "The name of a value's type: `string`, `number`, `boolean`, `null`, `array`,"
                                + " `object`, `date`, `time`, `localdatetime`, `datetime`, `binary` or `function`. An"
                                + " XML element that holds only text has the type of that text.")
                .alias("typeOf", "typeof")
                .example("getType([1])", "'array'")
                .flow(DataFlow.INSPECTS)
                .takes(PLAIN.askingKind().as("value"))
                .returns(STRING, value -> value.kind().typeName());

        kindTest(catalog, "isString", Kind.STRING, "a string.", "'12'");
        kindTest(catalog, "isNumber", Kind.NUMBER, "a number. A string of digits is none.", "12");
        kindTest(catalog, "isBoolean", Kind.BOOLEAN, "true or false. The string \"true\" is neither.", "false");
        kindTest(catalog, "isArray", Kind.ARRAY, "an array. Null and a single XML element are none.", "[]");
        kindTest(catalog, "isObject", Kind.OBJECT, "an object, or an XML element that acts as one.", "{}");
        kindTest(catalog, "isNull", Kind.NULL, "null, as a missing member is.", "{a: 1}.b");
        kindTest(catalog, "isDate", Kind.DATE, "a date without a time. Its text is none.", "toDate('2026-03-01')");
        kindTest(
                catalog,
                "isDateTime",
                Kind.DATE_TIME,
                "an instant. A date and time without a zone is none.",
                "toDate('2026-03-01T09:30:00Z')");
        kindTest(catalog, "isTime", Kind.TIME, "a time of day without a date.", "parseDate('09:30', 'HH:mm')");

        catalog.define("isDefined", "Whether the value is not null. \"\", 0 and false are defined.")
                .example("isDefined('')", "true")
                .flow(DataFlow.INSPECTS)
                .takes(PLAIN.as("value"))
                .returns(BOOLEAN, value -> !value.isNull());

        catalog.define(
                        "isEmpty",
                        "Whether the value is null, or a string, array, object or binary with nothing in"
                                + " it. XML attributes do not count. White space, 0 and false are not empty.")
                .example("[isEmpty([]), isEmpty(' ')]", "[true, false]")
                .flow(DataFlow.INSPECTS)
                .takes(PLAIN.as("value"))
                .returns(BOOLEAN, TypeTests::isEmpty);

        catalog.define("isNotEmpty", "Whether `isEmpty` is false for the value.")
                .example("isNotEmpty([null])", "true")
                .flow(DataFlow.INSPECTS)
                .takes(PLAIN.as("value"))
                .returns(BOOLEAN, value -> !isEmpty(value));

        catalog.define(
                        "isBlank",
                        "Whether the value is null, or text with nothing but white space. [] and {} are not blank.")
                .example("isBlank(' ')", "true")
                .takes(PLAIN.as("value"))
                .computes(BOOLEAN, TypeTests::isBlank);

        catalog.define(
                        "deepEquals",
                        "The operator `==` as a function. Arrays are compared in order, objects in any"
                                + " order of their members, and numbers by value. 1 is not \"1\", and a member that is"
                                + " null is not a missing one.")
                .alias("equals")
                .example("deepEquals({a: [1], b: 2}, {b: 2.0, a: [1]})", "true")
                .takes(ANY.as("a"), ANY.as("b"))
                .computes(BOOLEAN, (run, a, b) -> Equality.equal(a, b, run.budget()));
    }

    private static void kindTest(Catalog catalog, String name, Kind kind, String what, String sample) {
        catalog.define(name, "Whether the value is " + what)
                .example(name + "(" + sample + ")", "true")
                .flow(DataFlow.INSPECTS)
                .takes(PLAIN.askingKind().as("value"))
                .returns(BOOLEAN, value -> value.kind() == kind);
    }

    static boolean isEmpty(Value value) {
        return value.isNull() || (value.kind() == Kind.STRING ? value.text().isEmpty() : size(value) == 0);
    }

    /** How many elements, properties or bytes the value has; -1 if it is no array, object or binary. */
    static int size(Value value) {
        return switch (value.kind()) {
            case ARRAY -> ((ArrayValue) value).size();
            case OBJECT -> Views.properties(value).size();
            case BINARY -> ((BinaryValue) value).size();
            default -> -1;
        };
    }

    private static boolean isBlank(Run run, Value value) {
        boolean isText = value instanceof StringValue || value.isUntyped();
        return value.isNull()
                || (isText && WhiteSpace.trim(STRING.convert(value, run)).isEmpty());
    }
}
