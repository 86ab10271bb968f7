package io.utlx.internal.types;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value made on first use. It takes no lock, so threads may each run the supplier; all get the first result. */
final class Lazy<T> {
    private final Supplier<T> supplier;
    private final AtomicReference<@Nullable T> value = new AtomicReference<>();

    Lazy(Supplier<T> supplier) {
        this.supplier = supplier;
    }

    T get() {
        T known = value.get();
        if (known != null) {
            return known;
        }
        T made = supplier.get();
        T earlier = value.compareAndExchange(null, made);
        return earlier == null ? made : earlier;
    }
}
