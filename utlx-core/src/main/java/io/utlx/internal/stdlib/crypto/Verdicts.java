package io.utlx.internal.stdlib.crypto;

import io.utlx.internal.base.Fault;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.ObjectValue;
import java.util.function.Supplier;

/** The results of checks that report a failure and do not raise it. */
final class Verdicts {
    private Verdicts() {}

    /** Starts the result with its flag. */
    static ObjectValue.Builder of(String flag, boolean passed) {
        return ObjectValue.builder().put(flag, BooleanValue.of(passed));
    }

    /** The check's own result; or, if it throws a {@link Fault}, the flag as false and the reason as "error". */
    static ObjectValue orError(String flag, Supplier<ObjectValue.Builder> check) {
        try {
            return check.get().build();
        } catch (Fault fault) {
            return of(flag, false).put("error", fault.reason()).build();
        }
    }
}
