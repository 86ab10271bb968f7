/** The {@code utlx:} component, and the aggregation strategy that is built on it. */
@NullMarked
package io.utlx.camel.component;

import org.jspecify.annotations.NullMarked;
