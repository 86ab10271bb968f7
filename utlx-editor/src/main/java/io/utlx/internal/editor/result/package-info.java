/** What the language services give: plain records that know neither the protocol nor the page that shows them. */
@NullMarked
package io.utlx.internal.editor.result;

import org.jspecify.annotations.NullMarked;
