package io.utlx.internal.compile.analysis;

import java.util.List;

/** What the common built-ins read of their arguments and pass on. Any other is taken to read them whole. */
record BuiltinFlows(ProjectionAnalysis analysis) {

    Flow call(String name, List<Flow> arguments) {
        Flow first = arguments.isEmpty() ? Flow.NONE : analysis.union(arguments.subList(0, 1));
        List<Flow> rest = arguments.subList(Math.min(1, arguments.size()), arguments.size());
        switch (name) {
            case "map", "flatMap" -> {
                return analysis.union(List.of(onElements(first, rest))).as(Flow.Form.ARRAY);
            }
            case "filter" -> {
                return filter(first, rest);
            }
            case "find" -> {
                onElements(first, rest);
                return first.elements();
            }
            case "some", "every", "countBy", "findIndex", "findLastIndex" -> {
                onElements(first, rest);
                return Flow.NONE;
            }
            case "sumBy", "avgBy" -> {
                return analysis.escapeAll(List.of(onElements(first, rest)));
            }
            case "sortBy", "distinctBy", "minBy", "maxBy" -> {
                analysis.escape(onElements(first, rest));
                return first.as(name.startsWith("m") ? Flow.Form.ELEMENT : Flow.Form.ARRAY);
            }
            case "first", "last" -> {
                return first.elements();
            }
            case "take", "drop", "tail", "reverse", "flatten", "chunk" -> {
                analysis.escapeAll(rest);
                return first.as(Flow.Form.ARRAY);
            }
            case "default", "coalesce" -> {
                return analysis.union(arguments);
            }
            case "count", "getType", "isArray", "isObject", "isNull", "isDefined", "keys", "hasKey" -> {
                return analysis.escapeAll(rest);
            }
            default -> {
                return analysis.escapeAll(arguments);
            }
        }
    }

    private Flow onElements(Flow array, List<Flow> callback) {
        return analysis.call(callback.get(0), List.of(array.elements(), Flow.NONE));
    }

    /** Of an object, filter passes each member to its test, whatever the member's name. */
    private Flow filter(Flow source, List<Flow> test) {
        if (source.form() == Flow.Form.ELEMENT) {
            analysis.escape(source);
        } else if (source.form() == Flow.Form.MEMBER) {
            source.paths().forEach(InputPath::readWholeIfSingleObject);
        }
        onElements(source, test);
        return source;
    }
}
