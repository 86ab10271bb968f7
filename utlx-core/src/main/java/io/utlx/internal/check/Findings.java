package io.utlx.internal.check;

import io.utlx.error.Position;
import io.utlx.internal.syntax.Span;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one pass over a script has found, at most once for each place. A function is passed once for each call, so
 * a place can be wrong in one call and right in another.
 */
final class Findings {
    /** The place is behind a condition or before a fallback, so it may be meant for other calls. */
    static final int GUARDED = 1;
    /** A value of the wrong kind does no harm: the script has tested its kind, or catches the error. */
    static final int EXCUSED = 2;
    /** The types are not final yet, and nothing counts. */
    static final int TRIAL = 4;

    /** What becomes of a finding if its place is right in another call. */
    enum IfRightElsewhere {
        STANDS,
        LAPSES
    }

    record Finding(boolean sure, String message, @Nullable String hint) {}

    private record Entry(
            Finding finding,
            IfRightElsewhere otherwise,
            @Nullable Span call) {}

    private final Map<Span, Entry> entries = new LinkedHashMap<>();
    private final Set<Span> right = new HashSet<>();
    private int mode;
    private @Nullable Span call;

    int mode() {
        return mode;
    }

    /** Adds to the mode, and gives the one to {@link #leave} to. */
    int enter(int more) {
        int outer = mode;
        mode |= more;
        return outer;
    }

    void leave(int outer) {
        mode = outer;
    }

    boolean isTrial() {
        return (mode & TRIAL) != 0;
    }

    /** Notes the call whose function is being passed, and gives the one before. */
    @Nullable
    Span within(@Nullable Span other) {
        Span outer = call;
        call = other;
        return outer;
    }

    /** Nothing is wrong at this place, this time. */
    void right(Span at) {
        if (call != null && !isTrial()) {
            right.add(at);
        }
    }

    /** Whether a finding here could count, and so is worth its wording. */
    boolean wants(Span at) {
        Entry earlier = entries.get(at);
        return !isTrial() && (earlier == null || (earlier.otherwise == IfRightElsewhere.LAPSES && mode == 0));
    }

    void add(Span at, Finding finding, IfRightElsewhere otherwise) {
        if (wants(at)) {
            entries.put(at, new Entry(finding, mode == 0 ? otherwise : IfRightElsewhere.LAPSES, call));
        }
    }

    void mistake(Span at, String message, @Nullable String hint) {
        add(at, new Finding(true, message, hint), IfRightElsewhere.STANDS);
    }

    void doubt(Span at, String message, @Nullable String hint) {
        add(at, new Finding(false, message, hint), IfRightElsewhere.STANDS);
    }

    /** A value whose kind makes an operation fail: surely, or for some data. */
    void wrongKind(Span at, boolean sure, String message, @Nullable String hint) {
        if ((mode & EXCUSED) == 0) {
            add(at, new Finding(sure, message, hint), IfRightElsewhere.STANDS);
        }
    }

    /**
     * The findings that count.
     *
     * @param complete false if the pass was cut short, so that a place might yet have been right in another call
     */
    Map<Span, Finding> settled(boolean complete) {
        Map<Span, Finding> settled = new LinkedHashMap<>();
        for (Map.Entry<Span, Entry> each : entries.entrySet()) {
            Entry entry = each.getValue();
            Finding finding = entry.finding;
            if (entry.call == null || (complete && !right.contains(each.getKey()))) {
                settled.put(each.getKey(), finding);
            } else if (entry.otherwise != IfRightElsewhere.LAPSES) {
                Position caller = entry.call.problem("", null).position();
                String where = "this is in the call at " + caller.script() + ":" + caller.line();
                settled.put(
                        each.getKey(),
                        new Finding(
                                finding.sure,
                                finding.message,
                                finding.hint == null ? where : finding.hint + "; " + where));
            }
        }
        return settled;
    }
}
