package io.utlx.internal.compile.analysis;

import io.utlx.internal.eval.Navigation;
import io.utlx.internal.format.Projection;
import io.utlx.internal.stream.Delivery;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A path into an input where an array may stand, and what has been found about spooling that array. */
final class ArrayPlace {
    private final @Nullable ArrayPlace parent;
    private final String path;
    private final Map<String, ArrayPlace> members = new LinkedHashMap<>();

    /** Whether the script goes through what stands here, and so shows that it is meant as an array. */
    boolean iterated;

    /** Whether it is summed or the like, which shows the same unless it is a field of records. */
    boolean folded;

    /** Whether what stands here is part of the result. */
    boolean copied;

    /** Whether a step or a built-in goes through the array, if there is one here. */
    boolean passed;

    /** The last delivery for which it may be spooled; null if it has to be in memory. */
    @Nullable
    Delivery spooledUpTo = Delivery.VALUE;

    /** Why it has to be in memory, if that is for what the script does with this very path. */
    @Nullable
    String refusal;

    private boolean spooled;

    ArrayPlace(@Nullable ArrayPlace parent, String path) {
        this.parent = parent;
        this.path = path;
    }

    String path() {
        return path;
    }

    ArrayPlace member(String name) {
        return members.computeIfAbsent(name, unused -> new ArrayPlace(this, path + Projection.step(name)));
    }

    boolean isMeantAsArray() {
        return iterated || (folded && (parent == null || !parent.iterated));
    }

    int depth() {
        return parent == null ? 0 : parent.depth() + 1;
    }

    boolean isBelow(ArrayPlace other) {
        return parent != null && (parent.equals(other) || parent.isBelow(other));
    }

    void spoolUpTo(Delivery last) {
        if (spooledUpTo != null && last.compareTo(spooledUpTo) < 0) {
            spooledUpTo = last;
        }
    }

    /** Whether {@link #marked} has let the reader spool it, and nothing around it is known to be held whole. */
    boolean streams() {
        return spooled && !isInRefused();
    }

    private boolean isInRefused() {
        return parent != null && (parent.refusal != null || parent.isInRefused());
    }

    /** This place and all below it. */
    List<ArrayPlace> all() {
        return Stream.concat(Stream.of(this), members.values().stream().flatMap(member -> member.all().stream()))
                .toList();
    }

    /** The projection of this place with the arrays that may be spooled. Inside what is read whole, none may. */
    Projection marked(Projection read, boolean xml) {
        Map<String, Projection> below = new HashMap<>();
        if (!read.isAll() && !(xml && needsAllContent(read))) {
            members.forEach((name, member) -> {
                Projection its = read.member(name);
                if (its != null && (!xml || Navigation.namesChildren(name))) {
                    below.put(name, member.marked(its, xml));
                }
            });
        }
        spooled = spooledUpTo != null && (passed || copied);
        return read.spooled(spooled ? spooledUpTo : null, below);
    }

    /** An element's text lies between its children, and a child that two steps reach is read for both. */
    private static boolean needsAllContent(Projection element) {
        return element.names().stream()
                .anyMatch(name -> Navigation.namesChildren(name)
                        ? name.contains(":") && element.names().contains(name.substring(name.indexOf(':') + 1))
                        : !name.startsWith("@"));
    }
}
