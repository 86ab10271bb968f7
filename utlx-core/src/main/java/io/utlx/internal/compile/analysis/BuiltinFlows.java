package io.utlx.internal.compile.analysis;

import io.utlx.internal.eval.node.DataFlow;
import java.util.List;

/** What a built-in reads of its arguments and passes on, by the {@link DataFlow} of its declaration. */
record BuiltinFlows(ProjectionAnalysis analysis) {

    Flow call(DataFlow declared, List<Flow> arguments) {
        Flow first = arguments.isEmpty() ? Flow.NONE : analysis.union(arguments.subList(0, 1));
        List<Flow> rest = arguments.subList(Math.min(1, arguments.size()), arguments.size());
        return switch (declared) {
            case MAPS, FLAT_MAPS ->
                analysis.union(List.of(onElements(first, rest))).as(Flow.Form.ARRAY);
            case FILTERS -> filter(first, rest);
            case FINDS -> {
                onElements(first, rest);
                yield first.elements();
            }
            case TESTS, COUNTS_PASSING -> {
                onElements(first, rest);
                yield Flow.NONE;
            }
            case FOLDS_RESULTS -> analysis.escapeAll(List.of(onElements(first, rest)));
            case PICKS_BY_KEY, ARRANGES_BY_KEY -> {
                analysis.escape(onElements(first, rest));
                yield first.as(declared == DataFlow.PICKS_BY_KEY ? Flow.Form.ELEMENT : Flow.Form.ARRAY);
            }
            case PICKS -> first.elements();
            case ARRANGES, SLICES, FLATTENS -> {
                analysis.escapeAll(rest);
                yield first.as(Flow.Form.ARRAY);
            }
            case CHOOSES -> analysis.union(arguments);
            case COUNTS, INSPECTS -> analysis.escapeAll(rest);
            case FOLDS, JOINS, OPAQUE -> analysis.escapeAll(arguments);
        };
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
