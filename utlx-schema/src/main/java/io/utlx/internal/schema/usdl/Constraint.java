package io.utlx.internal.schema.usdl;

import io.utlx.udm.NumberValue;
import io.utlx.udm.Value;

/** What narrows a simple type. Each has the same keyword in USDL, after its {@code %}, and in JSON Schema. */
public enum Constraint {
    MIN_LENGTH("minLength", 1),
    MAX_LENGTH("maxLength", -1),
    PATTERN("pattern", 0),
    ENUM("enum", 0),
    MINIMUM("minimum", 1),
    MAXIMUM("maximum", -1),
    EXCLUSIVE_MINIMUM("exclusiveMinimum", 1),
    EXCLUSIVE_MAXIMUM("exclusiveMaximum", -1),
    MULTIPLE_OF("multipleOf", 0),
    FORMAT("format", 0),
    PRECISION("precision", -1),
    SCALE("scale", -1);

    private final String keyword;
    private final int narrowing;

    Constraint(String keyword, int narrowing) {
        this.keyword = keyword;
        this.narrowing = narrowing;
    }

    public String keyword() {
        return keyword;
    }

    /** 1 if a larger number allows less, -1 if a smaller one does, and 0 if this is no limit. */
    public int narrowing() {
        return narrowing;
    }

    public boolean isBound() {
        return this == MINIMUM || this == MAXIMUM || isExclusive();
    }

    public boolean isExclusive() {
        return this == EXCLUSIVE_MINIMUM || this == EXCLUSIVE_MAXIMUM;
    }

    /** The inclusive bound on the same side as this exclusive one. */
    public Constraint inclusive() {
        return this == EXCLUSIVE_MINIMUM ? MINIMUM : MAXIMUM;
    }

    /** The one of two values that allows less; the second where they cannot be compared. */
    Value narrower(Value first, Value second) {
        return first instanceof NumberValue a && second instanceof NumberValue b && a.compareTo(b) * narrowing > 0
                ? first
                : second;
    }
}
