package io.utlx.internal.stdlib.json;

import io.utlx.config.Format;
import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Run;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.declare.Documents;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;

/** JSON text laid out anew, with every token as it was written: escapes, spellings and repeated keys stay. */
public final class JsonText {
    /** The indent that asks for no white space at all. */
    public static final int COMPACT = -1;

    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private final String json;
    private final int indent;
    private final Budget budget;
    private final StringBuilder out = new StringBuilder();
    private int depth;

    private JsonText(String json, int indent, Budget budget) {
        this.json = json;
        this.indent = indent;
        this.budget = budget;
    }

    /**
     * The text with each member and item on a line of its own, indented by that many spaces a level; or, for {@link
     * #COMPACT}, without white space. Text that is not JSON is a {@link Fault}.
     */
    public static String layOut(String json, int indent, Run run) {
        long mark = run.budget().mark();
        parse(json, run);
        run.budget().release(mark);
        run.budget().reserveText(json.length());
        return new JsonText(json, indent, run.budget()).copyTokens();
    }

    /** The one value that the text holds. Unlike an empty input, blank text is a {@link Fault} and not null. */
    public static Value parse(String json, Run run) {
        if (skipSpace(json, 0) == json.length()) {
            throw new Fault("The text is not valid JSON: it is empty");
        }
        return Documents.parse(Format.JSON, ObjectValue.EMPTY, json, run);
    }

    private String copyTokens() {
        for (int at = skipSpace(json, 0); at < json.length(); at = skipSpace(json, at)) {
            budget.tick();
            at = copy(at);
        }
        return out.toString();
    }

    /** Copies a string, an empty container or one other character, and gives the position after it. */
    private int copy(int at) {
        char c = json.charAt(at);
        switch (c) {
            case '"' -> {
                return copyString(at);
            }
            case '{', '[' -> {
                return open(at);
            }
            case '}', ']' -> {
                depth--;
                breakLine();
                out.append(c);
            }
            case ',' -> {
                out.append(c);
                breakLine();
            }
            case ':' -> out.append(indent == COMPACT ? ":" : ": ");
            default -> out.append(c);
        }
        return at + 1;
    }

    private int open(int at) {
        out.append(json.charAt(at));
        int next = skipSpace(json, at + 1);
        char following = json.charAt(next);
        if (following == '}' || following == ']') {
            out.append(following);
            return next + 1;
        }
        depth++;
        breakLine();
        return next;
    }

    private int copyString(int start) {
        int end = start + 1;
        while (json.charAt(end) != '"') {
            end += json.charAt(end) == '\\' ? 2 : 1;
        }
        out.append(json, start, end + 1);
        return end + 1;
    }

    private void breakLine() {
        if (indent != COMPACT) {
            long spaces = (long) depth * indent;
            budget.reserveText(out.length() + spaces);
            out.append('\n').append(" ".repeat((int) spaces));
        }
    }

    private static int skipSpace(String json, int from) {
        int at = from;
        while (at < json.length() && (json.charAt(at) <= ' ' || json.charAt(at) == BYTE_ORDER_MARK)) {
            at++;
        }
        return at;
    }
}
