package io.utlx.internal.eval.node;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Views;
import io.utlx.internal.syntax.Span;
import io.utlx.udm.EditedElement;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;

/**
 * Where a navigation step is written, and what happens when it cannot be taken.
 *
 * @param safe whether the step is written with a question mark
 */
public record StepSite(Span target, Span step, boolean safe) {
    private static final int SHOWN_PATH = 80;
    private static final List<String> LENGTHS = List.of("length", "size");

    /** Null for a safe step; otherwise an error that names the path. */
    Value failed(Node targetNode, Value targetValue, Frame frame) {
        if (safe) {
            return Value.NULL;
        }
        String path = Wording.clip(target.text(), SHOWN_PATH);
        String reason = "Cannot read " + Wording.clip(step.text()) + " of " + path + ", which is " + targetValue;
        if (targetValue instanceof StringValue && LENGTHS.contains(step.text())) {
            throw step.failure(new Fault(reason, "write length(" + path + ")"));
        }
        String missing = targetValue.isNull() && Invariant.unwrap(targetNode) instanceof MemberRead member
                ? missing(member, frame)
                : "";
        throw step.failure(new Fault(reason, missing + "write ?. to get null instead of this error"));
    }

    /** Says what there is in place of a missing member. The owner is evaluated again, if that is only navigation. */
    private static String missing(MemberRead member, Frame frame) {
        Node start = Invariant.unwrap(member.target());
        while (start instanceof MemberRead || (start instanceof IndexRead index && index.key() instanceof Constant)) {
            start = Invariant.unwrap(start.children().get(0));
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
        if (EditedElement.sourceOf(owner) != null) {
            names.forEach(name -> candidates.add(name.substring(name.indexOf(':') + 1)));
        }
        String closest = Wording.closest(member.name(), candidates)
                .map(name -> " (did you mean " + name + "?)")
                .orElse("");
        return "there is no member " + Wording.clip(member.name()) + closest + ", only " + Wording.list(names) + "; ";
    }
}
