package io.utlx.internal.base.text;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.base.number.NumberText;
import java.util.ArrayList;
import java.util.List;

/** JSON Pointers, RFC 6901. Jackson's class lets a bad escape through, which would silently address another member. */
public final class JsonPointers {
    private static final int INT_DIGITS = 9;

    private JsonPointers() {}

    /** The steps of a pointer, unescaped; none for "", which is the whole value. A bad one is a {@link Fault}. */
    public static List<String> parse(String pointer) {
        if (!pointer.isEmpty() && pointer.charAt(0) != '/') {
            throw new Fault(
                    "The JSON Pointer " + Wording.quote(pointer) + " does not start with /",
                    "write a / before each step, as in /lines/0/price");
        }
        for (int tilde = pointer.indexOf('~'); tilde >= 0; tilde = pointer.indexOf('~', tilde + 1)) {
            if (!pointer.startsWith("~0", tilde) && !pointer.startsWith("~1", tilde)) {
                throw new Fault(
                        "The JSON Pointer " + Wording.quote(pointer) + " has a ~ that is no escape",
                        "write ~0 for a ~ and ~1 for a / in a name");
            }
        }
        List<String> steps = new ArrayList<>();
        for (int slash = 0; slash < pointer.length(); ) {
            int next = pointer.indexOf('/', slash + 1);
            int end = next < 0 ? pointer.length() : next;
            steps.add(pointer.substring(slash + 1, end).replace("~1", "/").replace("~0", "~"));
            slash = end;
        }
        return List.copyOf(steps);
    }

    /** The array index that a step spells, in digits without a leading zero, and at most the largest int; else -1. */
    public static int index(String step) {
        if (!NumberText.isCanonical(step) || step.charAt(0) == '-' || step.indexOf('.') >= 0) {
            return -1;
        }
        return step.length() > INT_DIGITS ? Integer.MAX_VALUE : Integer.parseInt(step);
    }
}
