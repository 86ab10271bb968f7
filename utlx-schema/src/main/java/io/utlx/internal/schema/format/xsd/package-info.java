/** XML Schema. */
@NullMarked
package io.utlx.internal.schema.format.xsd;

import org.jspecify.annotations.NullMarked;
