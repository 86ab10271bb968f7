/** USDL, the neutral model in which the readers and writers of all schema formats meet. */
@NullMarked
package io.utlx.internal.schema.usdl;

import org.jspecify.annotations.NullMarked;
