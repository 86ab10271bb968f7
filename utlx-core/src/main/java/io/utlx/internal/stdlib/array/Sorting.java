package io.utlx.internal.stdlib.array;

import static io.utlx.internal.stdlib.declare.Types.ARRAY;
import static io.utlx.internal.stdlib.declare.Types.FUNCTION;
import static io.utlx.internal.stdlib.declare.Types.LIST;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.node.DataFlow;
import io.utlx.internal.stdlib.compare.SortOrder;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Locales;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.ArrayInternals;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The built-ins that reorder an array. */
final class Sorting implements Topic {
    @Override
    public void declare(Catalog catalog) {
        catalog.define("reverse", "The elements from last to first. For a string, use `reverseString`.")
                .typed("array<T>: array<T>")
                .example("reverse([1, 2, 3])", "[3, 2, 1]")
                .flow(DataFlow.ARRANGES)
                .takes(ARRAY.as("array"))
                .returns(ARRAY, array -> ArrayInternals.selection(array, reverse(array.asList())));

        catalog.define(
                        "sort",
                        "The elements in ascending order; equal ones keep theirs. Numbers come first, then"
                                + " strings (by UTF-16 unit, so capitals lead and \"10\" is before \"9\"), false and"
                                + " true, dates, times, arrays (element by element) and null. Text from XML or CSV"
                                + " that spells a number, leading zeros or not, is sorted as that number, and in the"
                                + " strict dialect as null if it is empty. Objects have no order, and are an error:"
                                + " use `sortBy`.")
                .typed("array<T>: array<T>")
                .example("sort([10, null, 'a', 9])", "[9, 10, 'a', null]")
                .takes(LIST.as("array"))
                .computes(LIST, (run, list) -> SortOrder.standard(run).sort(list, list, false));

        catalog.define(
                        "sort",
                        "The same, with strings in the alphabetical order of a locale, a tag such as `de-DE`. Accents"
                                + " and then letter case only break ties, unless the language has a letter of its own.")
                .typed("array<T>, string: array<T>")
                .example("sort(['Zeder', 'Ärmel', 'birke'], 'de-DE')", "['Ärmel', 'birke', 'Zeder']")
                .takes(
                        LIST.as("array"),
                        Type.parameter("string", Sorting::locale).as("locale"))
                .computes(
                        LIST,
                        (run, list, locale) ->
                                SortOrder.alphabetical(locale, run).sort(list, list, false));

        catalog.define(
                        "sortBy",
                        "The elements in the order that `sort` gives their `key(element)`; equal ones keep"
                                + " their order. An array as the key sorts by several criteria. For descending order,"
                                + " see `orderBy`.")
                .typed("array<T>, (T, number) -> any: array<T>")
                .example("sortBy([{n: 2}, {n: 1}], (item) -> item.n)", "[{n: 1}, {n: 2}]")
                .warns(Comparators::warn)
                .flow(DataFlow.ARRANGES_BY_KEY)
                .takes(ARRAY.as("array"), FUNCTION.as("key"))
                .computes(
                        ARRAY,
                        (run, array, key) -> ArrayInternals.selection(
                                array, SortOrder.standard(run).sortBy(array, key, false)));
    }

    private static Locale locale(Value value, Run run) {
        if (value instanceof FunctionValue) {
            throw new Fault(
                    "Expected a locale such as \"de-DE\", but got a function",
                    "sort by a key with sortBy(items, (item) -> item.name)");
        }
        return Locales.LOCALE.convert(value, run);
    }

    private static List<Value> reverse(List<Value> list) {
        List<Value> reversed = new ArrayList<>(list);
        Collections.reverse(reversed);
        return reversed;
    }
}
