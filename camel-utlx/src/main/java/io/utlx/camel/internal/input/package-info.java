/** Makes the inputs of a script from the parts of an exchange. */
@NullMarked
package io.utlx.camel.internal.input;

import org.jspecify.annotations.NullMarked;
