/** The schema formats: what all six share, and a package for each. */
@NullMarked
package io.utlx.internal.schema.format;

import org.jspecify.annotations.NullMarked;
