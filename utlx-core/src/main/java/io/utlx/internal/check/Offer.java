package io.utlx.internal.check;

import io.utlx.internal.base.Wording;
import io.utlx.internal.types.Member;
import io.utlx.internal.types.ValueType;

/**
 * A name that a step can find, or that a result can have.
 *
 * @param name an attribute has its {@code @}; an element has no prefix
 * @param type of one occurrence
 * @param repeats whether it is an XML element that may occur several times
 * @param description what the schema says of it, or empty
 */
public record Offer(String name, ValueType type, boolean required, boolean repeats, String description) {
    static Offer of(Member member) {
        return new Offer(member.name(), member.type(), member.required(), false, member.description());
    }

    /** The name as a content model writes it: {@code Note*}, {@code DueDate?}. */
    String marked() {
        return Wording.clip(name) + (repeats ? (required ? "+" : "*") : required ? "" : "?");
    }
}
