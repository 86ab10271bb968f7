/** Makes bodies, and the values of expressions, from the results of scripts. */
@NullMarked
package io.utlx.camel.internal.output;

import org.jspecify.annotations.NullMarked;
