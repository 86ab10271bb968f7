package io.utlx.internal.stdlib.declare;

import io.utlx.internal.dialect.Rule;
import io.utlx.internal.eval.node.Constant;
import io.utlx.internal.eval.node.Lambda;
import io.utlx.internal.eval.node.Node;
import io.utlx.internal.syntax.Diagnostics;
import io.utlx.udm.StringValue;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What is known of a call's arguments at compile time, for {@link Declaration#warns}. Positions count from 0. */
public final class WrittenCall {
    private final CallSite site;
    private final Diagnostics diagnostics;

    WrittenCall(CallSite site, Diagnostics diagnostics) {
        this.site = site;
        this.diagnostics = diagnostics;
    }

    /** The name or alias that the script uses. */
    public String name() {
        return site.writtenName();
    }

    public boolean follows(Rule rule) {
        return site.preparation().get().follows(rule);
    }

    /** The argument, if it is given and is a constant string. */
    public Optional<String> text(int position) {
        return argument(position) instanceof Constant constant && constant.value() instanceof StringValue string
                ? Optional.of(string.text())
                : Optional.empty();
    }

    /** The argument, if it is given and is written as a lambda. */
    public Optional<Lambda> lambda(int position) {
        return argument(position) instanceof Lambda lambda ? Optional.of(lambda) : Optional.empty();
    }

    /** Gives a warning that points at the argument. */
    public void warn(int position, String message, @Nullable String hint) {
        diagnostics.warning(site.spans().get(position), message, hint);
    }

    private @Nullable Node argument(int position) {
        return position < site.arguments().size() ? site.arguments().get(position) : null;
    }
}
