package io.utlx.internal.stdlib.array;

import io.utlx.internal.dialect.Rule;
import io.utlx.internal.eval.Equality;
import io.utlx.internal.eval.Equality.Sameness;
import io.utlx.internal.eval.Run;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.compare.Keys;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import org.jspecify.annotations.Nullable;

/**
 * When the keys of two elements match.
 *
 * @param nullIsMissing whether null matches nothing
 * @param emptyIsMissing whether empty untyped text matches nothing
 */
record KeyMatch(Sameness sameness, boolean nullIsMissing, boolean emptyIsMissing, Budget budget) {
    static KeyMatch ofJoins(Run run) {
        return new KeyMatch(Sameness.EQUAL_OR_TEXT, true, run.follows(Rule.EMPTY_KEYS_ARE_MISSING), run.budget());
    }

    /** That of {@code lookupBy} and {@code nestBy}. */
    static KeyMatch ofLookups(Run run) {
        boolean missing = run.follows(Rule.EMPTY_KEYS_ARE_MISSING);
        Sameness sameness = run.follows(Rule.GROUPS_BY_EQUALITY) ? Sameness.EQUAL : Sameness.TEXT;
        return new KeyMatch(sameness, missing, missing, run.budget());
    }

    /** The key as {@link #test} takes it, or Java's null for one that matches nothing. */
    @Nullable
    Value prepared(@Nullable Value key) {
        if (key == null || (nullIsMissing && key.isNull()) || (emptyIsMissing && Keys.isEmptyUntyped(key))) {
            return null;
        }
        return sameness == Sameness.TEXT && Equality.hasOnlyAttributes(key) ? StringValue.EMPTY : key;
    }

    boolean test(Value a, Value b) {
        return Equality.same(a, b, sameness, budget);
    }
}
