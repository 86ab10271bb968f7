/** The built-ins of the group "Geography". */
@NullMarked
package io.utlx.internal.stdlib.geo;

import org.jspecify.annotations.NullMarked;
