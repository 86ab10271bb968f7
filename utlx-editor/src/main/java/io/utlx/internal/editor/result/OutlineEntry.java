package io.utlx.internal.editor.result;

import java.util.List;

/**
 * A part of a script, with the parts inside it.
 *
 * @param range all of it
 * @param selection its name
 */
public record OutlineEntry(
        String name, Kind kind, String detail, Range range, Range selection, List<OutlineEntry> children) {
    public enum Kind {
        INPUT,
        OUTPUT,
        MODULE,
        FUNCTION,
        VARIABLE,
        MEMBER
    }
}
