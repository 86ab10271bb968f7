/** XML Schema as the types of a script's inputs and outputs, and the validation of XML against it. */
@NullMarked
package io.utlx.internal.schema.xml;

import org.jspecify.annotations.NullMarked;
