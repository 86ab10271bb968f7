/** Table Schema as the type of a script's CSV, and the validation of tables against it. */
@NullMarked
package io.utlx.internal.schema.table;

import org.jspecify.annotations.NullMarked;
