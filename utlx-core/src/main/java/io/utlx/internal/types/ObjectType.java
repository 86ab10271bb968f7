package io.utlx.internal.types;

import java.util.Collections;
import java.util.Map;
import java.util.stream.Collectors;

/** An object, or a row of a table, with known members in their order: <code>{l: L, r: R}</code>. */
public final class ObjectType implements ValueType {
    /** Whether it can have members beyond the known ones. */
    public enum Others {
        /** It cannot. */
        NONE,
        /** The schema lists properties and is silent on others: any other name is worth a warning. */
        UNMENTIONED,
        /** The schema says that it can: another name is worth a warning if it is near a known one. */
        ALLOWED,
        /** The script has added members whose names are not known. */
        UNKNOWN
    }

    private final Map<String, Member> members;
    private final Others others;
    private final ValueType otherType;
    private final boolean row;
    private final Origin origin;
    private final boolean copyOfElement;

    /**
     * Takes the map over.
     *
     * @param otherType the type of the members that it does not list
     * @param row whether it is a row of a table, whose members are called columns
     */
    public ObjectType(Map<String, Member> members, Others others, ValueType otherType, boolean row, Origin origin) {
        this(Collections.unmodifiableMap(members), others, otherType, row, origin, false);
    }

    private ObjectType(
            Map<String, Member> members,
            Others others,
            ValueType otherType,
            boolean row,
            Origin origin,
            boolean copyOfElement) {
        this.members = members;
        this.copyOfElement = copyOfElement;
        this.others = others;
        this.otherType = otherType;
        this.row = row;
        this.origin = origin;
    }

    /** An object that the script or a built-in makes, with just these members. */
    public static ObjectType built(Map<String, Member> members) {
        return new ObjectType(members, Others.NONE, Basic.ANY, false, Origin.SCRIPT);
    }

    public Map<String, Member> members() {
        return members;
    }

    public Others others() {
        return others;
    }

    public ValueType otherType() {
        return otherType;
    }

    public boolean isRow() {
        return row;
    }

    /** The same members, of a changed copy of an XML element. */
    public ObjectType asCopyOfElement() {
        return new ObjectType(members, others, otherType, row, origin, true);
    }

    public boolean isCopyOfElement() {
        return copyOfElement;
    }

    /** Whether it has only what the script or a built-in has put there, and nothing of an input's. */
    public boolean isBuilt() {
        return origin.authority() == Origin.Authority.SCRIPT && !copyOfElement;
    }

    public Origin origin() {
        return origin;
    }

    @Override
    public String toString() {
        return members.values().stream()
                .map(member -> member.name() + (member.required() ? ": " : "?: ") + member.type())
                .collect(Collectors.joining(", ", "{", "}"));
    }
}
