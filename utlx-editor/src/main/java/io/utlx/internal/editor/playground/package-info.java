/** The playground's server. Its page is in the resources of this package. */
@NullMarked
package io.utlx.internal.editor.playground;

import org.jspecify.annotations.NullMarked;
