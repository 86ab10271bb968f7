package io.utlx.internal.validate;

import io.utlx.error.LimitException;
import io.utlx.error.Violation;
import io.utlx.internal.base.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The violations of one document, and what becomes of them. */
public final class Violations {
    private static final int MOST = 100;

    /** Fails, or logs, for the violations of a document. */
    interface Verdict {
        void pass(String summary, List<Violation> violations);
    }

    private final Contract contract;
    private final boolean placed;
    private final Verdict verdict;
    private final List<Violation> found = new ArrayList<>(0);
    private boolean settled;

    /** Only an input is placed: nobody gets to see the lines of an invalid result. */
    Violations(Contract contract, boolean placed, Verdict verdict) {
        this.contract = contract;
        this.placed = placed;
        this.verdict = verdict;
        this.settled = !contract.validates();
    }

    /** Adds one, with the line and column or else 0. The value is cut short. */
    public void add(String path, long line, long column, String rule, @Nullable String value) {
        if (areWanted()) {
            found.add(new Violation(
                    path, placed ? line : 0, placed ? column : 0, rule, value == null ? null : Wording.clip(value)));
        }
    }

    /** Whether there is any point in looking for more. */
    public boolean areWanted() {
        return !settled && found.size() < MOST;
    }

    /** Whether the message will fail, so that the script must see no more of it. */
    public boolean areFatal() {
        return !found.isEmpty() && contract.isBinding();
    }

    /** Ends the search at a limit. That fails the message only where a violation would. */
    public void abandon(LimitException limit) {
        if (found.isEmpty() && contract.isBinding()) {
            throw limit;
        }
        if (found.isEmpty()) {
            add("$", 0, 0, "cannot be validated: " + limit.getMessage(), null);
        }
        settle();
    }

    /** Throws or logs what was found, as the policy says. Later calls do nothing. */
    public void settle() {
        if (settled) {
            return;
        }
        settled = true;
        if (!found.isEmpty()) {
            found.sort(Comparator.comparingLong(Violation::line).thenComparingLong(Violation::column));
            String others = found.size() == 1
                    ? ""
                    : " (and " + (found.size() == MOST ? "at least " : "")
                            + Wording.count(found.size() - 1L, "more violation") + ")";
            verdict.pass("does not match " + contract.schema().name() + ": " + found.get(0) + others, found);
        }
    }
}
