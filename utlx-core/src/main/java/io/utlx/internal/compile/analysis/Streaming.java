package io.utlx.internal.compile.analysis;

import io.utlx.config.Format;
import io.utlx.internal.eval.node.Node;
import io.utlx.internal.format.Projection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How a script streams: in a single pass where {@link StreamAnalysis} finds that one is enough, and with the spool for
 * the other arrays that {@link SpoolAnalysis} finds.
 *
 * @param projections those of the inputs that are read, by position, with the arrays that may be spooled
 */
public record Streaming(StreamPlan plan, Map<Integer, Projection> projections) {
    static final String SEVERAL_OUTPUTS = "it has several outputs";

    private static final Set<Format> READ = EnumSet.of(Format.AUTO, Format.JSON, Format.JSONL, Format.XML, Format.CSV);
    private static final Set<Format> WRITTEN = EnumSet.of(Format.JSON, Format.JSONL, Format.XML, Format.CSV);

    /** An input of the script. */
    public record Input(String name, Format format) {
        boolean mayBeXml() {
            return format == Format.XML || format == Format.AUTO;
        }
    }

    /** Plans for a script that reads these parts of its inputs. */
    public static Streaming of(Node root, List<Input> inputs, Map<Integer, Projection> read, List<Format> outputs) {
        String unwritten = unwritten(outputs);
        List<ArrayPlace> places = inputs.stream()
                .map(input -> new ArrayPlace(null, "$" + input.name))
                .toList();
        SpoolAnalysis.follow(root, places, unwritten);
        StreamAnalysis analysis = new StreamAnalysis(root);
        List<StreamPlan> plans = IntStream.range(0, inputs.size())
                .mapToObj(i -> READ.contains(inputs.get(i).format)
                        ? analysis.plan(i, inputs.get(i).name, inputs.get(i).format, unwritten)
                        : StreamPlan.none(inputs.get(i).format.keyword() + " input is read whole"))
                .toList();
        StreamPlan chosen =
                plans.stream().filter(StreamPlan::isSinglePass).findFirst().orElse(plans.get(0));
        Map<Integer, Projection> projections = new HashMap<>(read);
        Explanation words = new Explanation();
        for (int i = 0; i < inputs.size(); i++) {
            Input input = inputs.get(i);
            Projection projection = read.get(i);
            if (projection != null && READ.contains(input.format)) {
                ArrayPlace place = places.get(i);
                Projection marked = place.marked(projection, input.mayBeXml());
                if (chosen.isSinglePass() && chosen.input() == i) {
                    words.addSinglePass(place, chosen, outputs.get(0));
                    // The marks serve a second pass too.
                    projections.put(i, marked);
                } else if (words.addSpooled(place, input.format, plans.get(i))) {
                    projections.put(i, marked);
                }
            }
        }
        String text = words.streams()
                ? words.text()
                : Explanation.refusal(
                        READ.contains(inputs.get(0).format) ? places.get(0).all() : List.of(), chosen);
        return new Streaming(chosen.with(words.spools(), !Deferral.hasEffects(root), text), projections);
    }

    private static @Nullable String unwritten(List<Format> outputs) {
        if (outputs.size() > 1) {
            return SEVERAL_OUTPUTS;
        }
        return WRITTEN.contains(outputs.get(0)) ? null : outputs.get(0).keyword() + " output is written whole";
    }
}
