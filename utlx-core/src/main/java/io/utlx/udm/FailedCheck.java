package io.utlx.udm;

import io.utlx.error.EvaluationException;
import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Internal;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The object that a check such as {@code verifyJWT} gives when it fails. Its truth depends on the expression that gave
 * it, so the evaluator settles that; to whoever asks without one, it is false.
 */
@Internal
public final class FailedCheck extends ObjectValue {
    /**
     * The call of a check.
     *
     * @param flag the member that tells whether it passed
     * @param failure makes an error that points at the call
     */
    public record Call(String function, String flag, Function<Fault, EvaluationException> failure) {
        /** The result of the call, marked if it tells of a failure. */
        public Value marked(Value result) {
            return result instanceof ObjectValue object && !object.get(flag).isTruthy()
                    ? new FailedCheck(object, this, () -> false)
                    : result;
        }
    }

    private final Call call;
    private final BooleanSupplier truth;

    private FailedCheck(ObjectValue object, Call call, BooleanSupplier truth) {
        super(
                object.shape(),
                IntStream.range(0, object.size()).mapToObj(object::value).toArray(Value[]::new),
                object.origin());
        this.call = call;
        this.truth = truth;
    }

    /** The call that failed. */
    public Call call() {
        return call;
    }

    /** The same object, which gives this answer when its truth is asked. */
    public FailedCheck withTruth(BooleanSupplier answer) {
        return new FailedCheck(this, call, answer);
    }

    @Override
    public boolean isTruthy() {
        return truth.getAsBoolean();
    }
}
