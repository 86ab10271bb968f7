/** The {@code utlx} language, for expressions and predicates. */
@NullMarked
package io.utlx.camel.language;

import org.jspecify.annotations.NullMarked;
