/** The language server: the language services over the Language Server Protocol. */
@NullMarked
package io.utlx.internal.editor.lsp;

import org.jspecify.annotations.NullMarked;
