package io.utlx.internal.schema.usdl;

import io.utlx.internal.base.Fault;
import io.utlx.internal.limit.Budget;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** One reading or writing of a schema: what it costs the run, and what it has to tell the user. */
public final class Conversion {
    /** About what a field or a type takes, in the model and as a value. */
    private static final int BYTES_PER_PART = 256;

    private final Budget budget;
    private final Set<String> warnings = new LinkedHashSet<>();
    private int depth;

    public Conversion(Budget budget) {
        this.budget = budget;
    }

    public Budget budget() {
        return budget;
    }

    /** Charges for one field or type. Groups and bases are copied, so a small schema can make very many. */
    public void count() {
        budget.tick();
        budget.charge(BYTES_PER_PART);
    }

    /** Does the work one level deeper, within the limit on depth. */
    public <T> T nested(Supplier<T> work) {
        budget.tick();
        budget.checkDepth(++depth);
        T result = work.get();
        depth--;
        return result;
    }

    public void descend(Runnable work) {
        budget.tick();
        budget.checkDepth(++depth);
        work.run();
        depth--;
    }

    public void warn(String place, String what) {
        warn(place + ": " + what);
    }

    public void warn(String sentence) {
        warnings.add(sentence);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public static Fault error(String place, String what) {
        return new Fault(place + ": " + what);
    }
}
