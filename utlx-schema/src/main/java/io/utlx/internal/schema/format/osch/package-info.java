/** OData metadata (EDMX). */
@NullMarked
package io.utlx.internal.schema.format.osch;

import org.jspecify.annotations.NullMarked;
