/** What the build runs once the classes are compiled. */
@NullMarked
package io.utlx.internal.generate;

import org.jspecify.annotations.NullMarked;
