package io.utlx.internal.editor.result;

/**
 * Something that may be written at the cursor. The list is not narrowed to what is typed so far: editors do that.
 *
 * @param detail its type or signature; may be empty
 * @param documentation plain text; may be empty
 * @param range what it replaces, on the cursor's line
 * @param text what it inserts, as it is
 */
public record Completion(String label, Kind kind, String detail, String documentation, Range range, String text) {
    public enum Kind {
        MEMBER,
        ATTRIBUTE,
        VARIABLE,
        INPUT,
        FUNCTION,
        MODULE,
        KEYWORD,
        FORMAT,
        OPTION,
        VALUE
    }
}
