/** What this module gives the core: the schema formats and their built-ins. */
@NullMarked
package io.utlx.internal.schema;

import org.jspecify.annotations.NullMarked;
