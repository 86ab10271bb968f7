/** What the schema languages share when they describe and validate messages. */
@NullMarked
package io.utlx.internal.schema.common;

import org.jspecify.annotations.NullMarked;
