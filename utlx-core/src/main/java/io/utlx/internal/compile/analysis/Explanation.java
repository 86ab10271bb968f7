package io.utlx.internal.compile.analysis;

import io.utlx.config.Format;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells from the places of the inputs which arrays stream, in which way and why, and which are held in memory. */
final class Explanation {
    private final List<String> ways = new ArrayList<>();
    private final List<String> held = new ArrayList<>();
    private boolean spools;

    boolean streams() {
        return !ways.isEmpty();
    }

    /** Whether a reader has to spool anything. */
    boolean spools() {
        return spools;
    }

    String text() {
        return Stream.concat(ways.stream(), held.stream()).collect(Collectors.joining("; "));
    }

    void addSinglePass(ArrayPlace input, StreamPlan plan, Format output) {
        ways.add(0, plan.explanation() + ", in one pass");
        ArrayPlace records = input;
        for (String step : plan.path()) {
            records = records.member(step);
        }
        List<ArrayPlace> nested = records.all().stream().skip(1).toList();
        List<ArrayPlace> spooled = nested.stream()
                .filter(place -> place.isMeantAsArray() && place.streams())
                .toList();
        if (!spooled.isEmpty()) {
            spools = true;
            ways.add("the records of " + paths(spooled) + " wait in a temporary file if they are many, since what"
                    + " they stand in is read to its end first");
        }
        if (plan.reachesOutput() && plan.isResult() && output == Format.CSV) {
            ways.add("the rows wait in a temporary file, since the last may add a column");
        }
        addHeld(nested);
    }

    /** Adds an input that is read to its end first, given its own plan, and tells whether any of it is spooled. */
    boolean addSpooled(ArrayPlace input, Format format, StreamPlan plan) {
        List<ArrayPlace> all = input.all();
        // An XML document has one root element.
        List<ArrayPlace> spooled = all.stream()
                .filter(place -> place.streams() && (format != Format.XML || place.depth() > 1))
                .toList();
        List<ArrayPlace> arrays =
                spooled.stream().filter(ArrayPlace::isMeantAsArray).toList();
        String waiting = "the records of " + paths(arrays) + " wait in a temporary file if they are many";
        if (all.stream().noneMatch(place -> place.isMeantAsArray() || place.refusal != null)) {
            // Nothing tells the arrays among what is only copied, but neither does anything need one in memory.
            arrays = spooled.stream().filter(place -> place.copied).toList();
            waiting = "a large array at " + paths(arrays) + " waits in a temporary file";
        }
        addHeld(all);
        if (arrays.isEmpty()) {
            return false;
        }
        spools = true;
        ways.add(waiting + ", for a second pass, since "
                + (plan.isSinglePass() ? "only one input can take a single pass" : plan.explanation()));
        return true;
    }

    private void addHeld(List<ArrayPlace> places) {
        for (ArrayPlace place : places) {
            if (place.isMeantAsArray() && !place.streams()) {
                held.add(
                        place.refusal != null
                                ? place.refusal + ", and so is held in memory"
                                : place.path() + " is held in memory, since the script uses all of what it stands in");
            }
        }
    }

    private static String paths(List<ArrayPlace> arrays) {
        return arrays.stream().map(ArrayPlace::path).collect(Collectors.joining(", "));
    }

    /** Why nothing streams, given the places of the first input and why it takes no single pass. */
    static String refusal(List<ArrayPlace> all, StreamPlan plan) {
        return Stream.concat(all.stream().filter(ArrayPlace::isMeantAsArray), all.stream())
                .map(place -> place.refusal)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(
                        all.stream().anyMatch(ArrayPlace::isMeantAsArray)
                                ? "the script also uses the whole of what its records stand in"
                                : plan.explanation());
    }
}
