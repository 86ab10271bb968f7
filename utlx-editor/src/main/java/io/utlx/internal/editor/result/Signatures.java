package io.utlx.internal.editor.result;

import java.util.List;

/** The forms of the function in whose call the cursor is, and the positions of the current form and parameter. */
public record Signatures(List<Form> forms, int activeForm, int activeParameter) {
    /** One way to call it; the documentation is plain text. */
    public record Form(String label, String documentation, List<Parameter> parameters) {}

    /** Where a parameter stands in the label of its form. */
    public record Parameter(int start, int end) {}
}
