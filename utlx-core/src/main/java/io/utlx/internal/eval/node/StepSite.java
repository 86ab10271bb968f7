package io.utlx.internal.eval.node;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Views;
import io.utlx.internal.syntax.Span;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;

/**
 * Where a navigation step is written, and what happens when it cannot be taken.
 *
 * @param safe whether the step is written with a question mark
 */
public record StepSite(Span target, Span step, boolean safe) {
    private static final int SHOWN_PATH = 80;

    /** Null for a safe step; otherwise an error that names the path. */
    Value failed(Node targetNode, Value targetValue, Frame frame) {
        if (safe) {
            return Value.NULL;
        }
        String path = Wording.clip(target.text(), SHOWN_PATH);
        String reason = "Cannot read " + Wording.clip(step.text()) + " of " + path + ", which is " + targetValue;
        String missing = targetValue.isNull() && targetNode instanceof MemberRead member ? missing(member, frame) : "";
        throw step.failure(new Fault(reason, missing + "write ?. to get null instead of this error"));
    }

    /** Says what there is in place of a missing member. The owner is evaluated again, if that is only navigation. */
    private static String missing(MemberRead member, Frame frame) {
        Node start = member.target();
        while (start instanceof MemberRead || (start instanceof IndexRead index && index.key() instanceof Constant)) {
            start = start.children().get(0);
        }
        if (!(start instanceof SlotRead || start instanceof InputRead || start instanceof Constant)) {
            return "";
        }
        Value owner = member.target().eval(frame);
        List<String> keys = Views.isObjectLike(owner) ? Views.members(owner).keys() : List.of();
        // A document's many declarations would crowd its elements out of the list.
        List<String> names =
                keys.stream().filter(key -> !Views.isDeclaration(key)).toList();
        if (names.isEmpty() || names.contains(member.name())) {
            return "";
        }
        List<String> candidates = new ArrayList<>(names);
        if (owner instanceof XmlElement) {
            names.forEach(name -> candidates.add(name.substring(name.indexOf(':') + 1)));
        }
        String closest = Wording.closest(member.name(), candidates)
                .map(name -> " (did you mean " + name + "?)")
                .orElse("");
        return "there is no member " + Wording.clip(member.name()) + closest + ", only " + Wording.list(names) + "; ";
    }

    /** Gives a fault of a later record of a streamed array this position, as it has for an array in memory. */
    Value located(Value result) {
        if (!(result instanceof ArrayValue array) || !array.isStreamed()) {
            return result;
        }
        Iterator<Value> records = array.iterator();
        return ArrayValue.streamed(new Iterator<>() {
            @Override
            public boolean hasNext() {
                try {
                    return records.hasNext();
                } catch (Fault fault) {
                    throw step.failure(fault);
                }
            }

            @Override
            public Value next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return records.next();
            }
        });
    }
}
