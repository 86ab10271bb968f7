package io.utlx.internal.eval;

import io.utlx.config.Dialect;
import io.utlx.config.NumberMode;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stream.Pipeline;
import io.utlx.internal.syntax.Span;
import io.utlx.udm.Value;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state of one run of a script. It belongs to one thread, and nothing in it outlives the run. */
public final class Run {
    private final Budget budget;
    private final Dialect dialect;
    private final NumberMode numbers;
    private final Value[] inputs;
    private @Nullable Map<Class<?>, Object> states;
    private @Nullable Stages stages;
    private @Nullable LimitPlace limitPlace;
    private boolean readTooEarly;

    /** Starts a run; the inputs that the script reads are in the array before it is evaluated. */
    public Run(Budget budget, Dialect dialect, NumberMode numbers, Value[] inputs) {
        this.budget = budget;
        this.dialect = dialect;
        this.numbers = numbers;
        this.inputs = inputs;
    }

    public Budget budget() {
        return budget;
    }

    public Dialect dialect() {
        return dialect;
    }

    public boolean follows(Rule rule) {
        return rule.holdsIn(dialect);
    }

    public boolean isDecimal() {
        return numbers == NumberMode.DECIMAL;
    }

    /** Whether sums and products keep their trailing zeros, which only decimal arithmetic can. */
    public boolean keepsDecimals() {
        return isDecimal() && follows(Rule.KEEPS_DECIMALS);
    }

    public NumberMode numbers() {
        return numbers;
    }

    public Value input(int index) {
        return inputs[index];
    }

    /** The result of the expression at this place, which is one of the {@link Stages} if it is a pipeline. */
    public Value staged(Value result, Span place) {
        return result instanceof Pipeline records ? stages().add(records, place) : result;
    }

    public Stages stages() {
        if (stages == null) {
            stages = new Stages(limitPlace());
        }
        return stages;
    }

    /** Whether a let was read before it was set. The same expression may then give another result the next time. */
    public boolean hasReadTooEarly() {
        return readTooEarly;
    }

    public void noteReadTooEarly() {
        readTooEarly = true;
    }

    public LimitPlace limitPlace() {
        if (limitPlace == null) {
            limitPlace = new LimitPlace();
        }
        return limitPlace;
    }

    /** This run's one object of the class, made on first use: where built-ins keep timers and logs. */
    public <T> T state(Class<T> type, Supplier<T> initial) {
        if (states == null) {
            states = new HashMap<>();
        }
        return type.cast(states.computeIfAbsent(type, key -> initial.get()));
    }
}
