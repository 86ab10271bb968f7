/** The built-ins of the group "Dates and times". */
@NullMarked
package io.utlx.internal.stdlib.date;

import org.jspecify.annotations.NullMarked;
