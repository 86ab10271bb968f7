package io.utlx.internal.stdlib.yaml;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.internal.stdlib.declare.Types;
import io.utlx.internal.stdlib.tree.Step;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A path such as {@code jobs[0].name}. Immutable. */
record Route(String text, List<Step> steps) {
    /** A parameter that takes a path. */
    static final Type<Route> TYPE =
            Type.parameter("string", (value, run) -> parse(Types.STRING.convert(value, run), run.budget()));

    private static final Pattern INDEX = Pattern.compile("\\[ *+(-?[0-9]++) *+]");

    /** Parses a path; one that is malformed is a {@link Fault}. */
    static Route parse(String text, Budget budget) {
        List<Step> steps = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            budget.reserveElements(2L * steps.size());
            if (text.charAt(at) == '.') {
                at++;
            } else if (text.charAt(at) == '[') {
                Matcher index = INDEX.matcher(text).region(at, text.length());
                if (!index.lookingAt()) {
                    throw new Fault("The path " + Wording.quote(text) + " has a bracket that is not closed around a"
                            + " whole number");
                }
                // The cast takes an index beyond the range of int to the nearest end of it.
                steps.add(new Step(null, (int) Double.parseDouble(index.group(1))));
                at = index.end();
            } else {
                int start = at;
                while (at < text.length() && text.charAt(at) != '.' && text.charAt(at) != '[') {
                    at++;
                }
                steps.add(new Step(text.substring(start, at), -1));
            }
        }
        return new Route(text, List.copyOf(steps));
    }

    /** Whether the text is a path that leads to a value, if only to null. */
    static boolean exists(Value root, String text, Budget budget) {
        try {
            return parse(text, budget).find(root, budget) != null;
        } catch (Fault malformed) {
            return false;
        }
    }

    /** The value at the end of the path, if there is one. */
    @Nullable
    Value find(Value root, Budget budget) {
        budget.tick(steps.size());
        Value value = root;
        for (int i = 0; value != null && i < steps.size(); i++) {
            value = steps.get(i).exactlyFrom(value);
        }
        return value;
    }
}
