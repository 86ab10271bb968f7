package io.utlx.internal.editor.result;

import java.util.List;

/**
 * What is known of the thing under the cursor. All of it is plain text, which may come from data; any may be empty.
 *
 * @param type its type or signature, as code
 * @param documentation of a built-in, or the schema's description
 * @param values on the sample, each cut short: one, or the first few inside a lambda
 * @param note what else there is to say of the values, such as that there are more or why there are none
 */
public record Hover(Range range, String type, String documentation, List<String> values, String note) {}
