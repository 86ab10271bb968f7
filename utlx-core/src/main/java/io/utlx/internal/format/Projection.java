package io.utlx.internal.format;

import io.utlx.internal.base.Wording;
import io.utlx.internal.stream.Delivery;
import io.utlx.udm.XmlName;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The part of a value that a script can read: all of it, or the value itself and the named members. Immutable.
 *
 * <p>Arrays are transparent: a projection applies to each element. A value that is reached is always read as far as
 * its own kind goes: a scalar, an array's length, an object's keys, an element's name, attributes and own text. A
 * member that is not reached keeps its name, so that hints stay truthful, and its value is a placeholder: null in an
 * object or row, an empty element in XML. An XML child is reached by its name as written and by its local name,
 * and a CSV column by each name that finds it.
 */
public final class Projection {
    /** Everything. */
    public static final Projection ALL = new Projection(null, false, false);
    /** Everything, and XML elements know their parents. */
    public static final Projection ALL_WITH_PARENTS = new Projection(null, false, true);

    private final @Nullable Map<String, Projection> members;
    private final boolean singleObjectWhole;
    private final boolean parents;
    private final @Nullable Delivery spooledUpTo;

    /** The last delivery for which any array below may be spooled. */
    private final @Nullable Delivery insideUpTo;

    private Projection(@Nullable Map<String, Projection> members, boolean singleObjectWhole, boolean parents) {
        this(members, singleObjectWhole, parents, null);
    }

    private Projection(
            @Nullable Map<String, Projection> members,
            boolean singleObjectWhole,
            boolean parents,
            @Nullable Delivery spooledUpTo) {
        this.spooledUpTo = spooledUpTo;
        this.members = members;
        this.singleObjectWhole = singleObjectWhole;
        this.parents = parents;
        this.insideUpTo = members == null
                ? null
                : members.values().stream()
                        .flatMap(member -> Stream.concat(
                                Stream.ofNullable(member.spooledUpTo), Stream.ofNullable(member.insideUpTo)))
                        .max(Comparator.naturalOrder())
                        .orElse(null);
    }

    /** The value itself and these members. */
    public static Projection of(Map<String, Projection> members, boolean singleObjectWhole) {
        return new Projection(new LinkedHashMap<>(members), singleObjectWhole, false);
    }

    /**
     * Whether a JSON object here is read whole, unless it is an element of an array: {@code filter} passes every member
     * of an object to its test. XML elements and CSV rows are never filtered so.
     */
    public boolean readsSingleObjectWhole() {
        return singleObjectWhole;
    }

    /** The same with some members replaced, where a large array may be spooled up to that delivery, if any. */
    public Projection spooled(@Nullable Delivery upTo, Map<String, Projection> replaced) {
        Map<String, Projection> all = members == null ? null : new LinkedHashMap<>(members);
        if (all != null) {
            all.putAll(replaced);
        }
        return new Projection(all, singleObjectWhole, parents, upTo);
    }

    boolean isSpooledFor(Delivery delivery) {
        return spooledUpTo != null && delivery.compareTo(spooledUpTo) <= 0;
    }

    /** Whether an array here or anywhere below may be spooled. */
    public boolean spoolsFor(Delivery delivery) {
        return isSpooledFor(delivery) || spoolsInside(delivery);
    }

    boolean spoolsInside(Delivery delivery) {
        return insideUpTo != null && delivery.compareTo(insideUpTo) <= 0;
    }

    public boolean isAll() {
        return members == null;
    }

    public boolean needsParents() {
        return parents;
    }

    /** What is read of the member, or null if nothing is. */
    public @Nullable Projection member(String name) {
        if (members != null) {
            return members.get(name);
        }
        return spooledUpTo == null ? this : ALL;
    }

    /** The names of the members that are read, unless {@link #isAll()}. */
    public Set<String> names() {
        return members == null ? Set.of() : Collections.unmodifiableSet(members.keySet());
    }

    /** What is read of an XML child, which either of its names can reach; null if nothing is. */
    public @Nullable Projection child(XmlName name) {
        Projection asWritten = member(name.qualified());
        Projection local = members == null || name.prefix().isEmpty() ? null : members.get(name.local());
        return asWritten == null ? local : local == null ? asWritten : asWritten.union(local);
    }

    private Projection union(Projection other) {
        if (members == null || other.members == null) {
            return ALL;
        }
        Map<String, Projection> both = new LinkedHashMap<>(members);
        other.members.forEach((name, member) -> both.merge(name, member, Projection::union));
        return new Projection(both, singleObjectWhole || other.singleObjectWhole, false);
    }

    /** The paths to the ends of this tree, each starting with the given text. */
    public List<String> paths(String start) {
        if (members == null || members.isEmpty()) {
            return List.of(start);
        }
        List<String> paths = new ArrayList<>();
        members.forEach((name, member) -> paths.addAll(member.paths(start + step(name))));
        return paths;
    }

    /** A member's name as a script would write it after a value. */
    public static String step(String name) {
        return name.matches("[\\p{L}_][\\p{L}\\p{N}_]*") ? "." + Wording.clip(name) : "[" + Wording.quote(name) + "]";
    }
}
