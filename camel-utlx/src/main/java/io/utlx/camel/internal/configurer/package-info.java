/** Binds properties to the language. */
@NullMarked
package io.utlx.camel.internal.configurer;

import org.jspecify.annotations.NullMarked;
