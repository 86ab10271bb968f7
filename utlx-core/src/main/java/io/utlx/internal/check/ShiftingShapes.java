package io.utlx.internal.check;

import io.utlx.internal.syntax.Span;
import io.utlx.internal.types.ElementType;
import io.utlx.internal.types.Member;
import io.utlx.internal.types.ObjectType;
import io.utlx.internal.types.ScalarType;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.types.ValueType.ObjectOf;
import io.utlx.internal.types.ValueType.Repeated;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/** Finds the XML elements that repeat in a sample and go into JSON as they stand: one of them would be no array. */
final class ShiftingShapes {
    private final Pass pass;
    private final Set<ValueType> seen = Collections.newSetFromMap(new IdentityHashMap<>());

    ShiftingShapes(Pass pass) {
        this.pass = pass;
    }

    void find(ValueType result, Span at) {
        for (ValueType option : Unions.options(result)) {
            pass.effort.spend(1);
            if (!seen.add(option)) {
                continue;
            }
            if (option instanceof Repeated repeated) {
                if (isOfSample(repeated.element())) {
                    report(repeated.name(), at);
                }
            } else if (option instanceof ElementType element && element.origin().isSample()) {
                find(ObjectDraft.copyOf(pass, element), at);
            } else if (option instanceof ObjectType object) {
                for (Member member : object.members().values()) {
                    find(member.type(), Results.siteOf(pass, member, at).value());
                }
            } else if (option instanceof ObjectOf object) {
                find(object.value(), at);
            } else if (Sort.of(option) == Sort.ARRAY) {
                find(pass.unions.elementOf(option), at);
            }
        }
    }

    private static boolean isOfSample(ValueType type) {
        return Unions.options(type).stream()
                .anyMatch(option -> option instanceof ElementType element
                        ? element.origin().isSample()
                        : option instanceof ScalarType scalar && scalar.origin().isSample());
    }

    private void report(String name, Span at) {
        pass.findings.doubt(
                at,
                name + " repeats in a sample, so this holds an array, but none where a message has just one " + name,
                "make it always an array with the input's option {arrays: [\"" + name + "\"]}");
    }
}
