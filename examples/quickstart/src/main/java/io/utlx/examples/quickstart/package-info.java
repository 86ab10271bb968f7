/** The smallest Camel application that maps messages with UTL-X. */
@NullMarked
package io.utlx.examples.quickstart;

import org.jspecify.annotations.NullMarked;
