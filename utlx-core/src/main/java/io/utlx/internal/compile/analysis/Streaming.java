package io.utlx.internal.compile.analysis;

import io.utlx.config.Format;
import io.utlx.internal.eval.node.Node;
import io.utlx.internal.format.Projection;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        StreamPlan singlePass = singlePass(root, inputs, unwritten);
        Map<Integer, Projection> projections = new HashMap<>(read);
        List<String> phrases = new ArrayList<>();
        for (int i = 0; i < inputs.size(); i++) {
            Input input = inputs.get(i);
            Projection projection = read.get(i);
            if (projection != null && READ.contains(input.format)) {
                Projection marked = places.get(i).marked(projection, input.mayBeXml());
                boolean passes = singlePass.isSinglePass() && singlePass.input() == i;
                String spooled = passes ? inRecords(places.get(i), singlePass.path()) : spooled(places.get(i), input);
                if (spooled != null) {
                    phrases.add(spooled);
                    projections.put(i, marked);
                }
            }
        }
        boolean spools = !phrases.isEmpty();
        if (singlePass.isSinglePass()) {
            phrases.add(0, singlePass.explanation());
        }
        String words =
                phrases.isEmpty() ? refusal(places.get(0), inputs.get(0), singlePass) : String.join("; ", phrases);
        return new Streaming(singlePass.with(spools, words), projections);
    }

    private static @Nullable String unwritten(List<Format> outputs) {
        if (outputs.size() > 1) {
            return SEVERAL_OUTPUTS;
        }
        return WRITTEN.contains(outputs.get(0)) ? null : outputs.get(0).keyword() + " output is written whole";
    }

    /** The plan for the first input that needs only one pass, or else why the first needs more. */
    private static StreamPlan singlePass(Node root, List<Input> inputs, @Nullable String unwritten) {
        StreamAnalysis analysis = new StreamAnalysis(root);
        List<StreamPlan> plans = IntStream.range(0, inputs.size())
                .mapToObj(i -> READ.contains(inputs.get(i).format)
                        ? analysis.plan(i, inputs.get(i).name, inputs.get(i).format, unwritten)
                        : StreamPlan.none(inputs.get(i).format.keyword() + " input is read whole"))
                .toList();
        return plans.stream().filter(StreamPlan::isSinglePass).findFirst().orElse(plans.get(0));
    }

    /** What is spooled inside the records of a single pass; null for nothing. */
    private static @Nullable String inRecords(ArrayPlace input, List<String> path) {
        ArrayPlace records = input;
        for (String step : path) {
            records = records.member(step);
        }
        List<ArrayPlace> nested = records.all().stream()
                .skip(1)
                .filter(place -> place.iterated && place.streams())
                .toList();
        return nested.isEmpty() ? null : waiting(nested);
    }

    /** What is spooled of an input that is read to its end first; null for nothing. */
    private static @Nullable String spooled(ArrayPlace root, Input input) {
        List<ArrayPlace> all = root.all();
        List<ArrayPlace> iterated = all.stream().filter(place -> place.iterated).toList();
        List<ArrayPlace> arrays = iterated.stream()
                .filter(place -> place.streams() && mayRepeat(place, input))
                .toList();
        if (iterated.isEmpty() && all.stream().allMatch(place -> place.refusal == null)) {
            // Nothing tells the arrays among what is only copied, but neither does anything need one in memory.
            arrays = all.stream()
                    .filter(place -> place.copied && place.streams() && mayRepeat(place, input))
                    .toList();
        }
        return arrays.isEmpty() ? null : root.path() + " is read to its end first, and " + waiting(arrays);
    }

    /** An XML document has one root element. */
    private static boolean mayRepeat(ArrayPlace place, Input input) {
        return input.format != Format.XML || place.depth() > 1;
    }

    private static String waiting(List<ArrayPlace> arrays) {
        return "the records of " + arrays.stream().map(ArrayPlace::path).collect(Collectors.joining(", "))
                + " wait in a temporary file if they are many";
    }

    private static String refusal(ArrayPlace root, Input input, StreamPlan singlePass) {
        List<ArrayPlace> all = READ.contains(input.format) ? root.all() : List.of();
        return Stream.concat(all.stream().filter(place -> place.iterated), all.stream())
                .map(place -> place.refusal)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(
                        all.stream().anyMatch(place -> place.iterated)
                                ? "the script also uses the whole of what its records stand in"
                                : singlePass.explanation());
    }
}
