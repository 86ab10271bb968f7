/** The built-ins of the group "CSV". */
@NullMarked
package io.utlx.internal.stdlib.csv;

import org.jspecify.annotations.NullMarked;
