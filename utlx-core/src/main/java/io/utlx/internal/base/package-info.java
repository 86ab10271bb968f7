/** How every layer reports a failure, and what this build is made of. */
@NullMarked
package io.utlx.internal.base;

import org.jspecify.annotations.NullMarked;
