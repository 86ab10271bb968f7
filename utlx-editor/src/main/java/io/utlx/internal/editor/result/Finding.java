package io.utlx.internal.editor.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An error or warning, in the script or in one of its modules. */
public record Finding(
        Severity severity,
        Location location,
        String message,
        @Nullable String hint,
        List<Fix> fixes) {
    public enum Severity {
        ERROR,
        WARNING
    }

    /** A quick fix. */
    public record Fix(String title, Edit edit) {}
}
