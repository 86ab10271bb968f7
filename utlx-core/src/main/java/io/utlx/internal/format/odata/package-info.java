/** OData v4 JSON. */
@NullMarked
package io.utlx.internal.format.odata;

import org.jspecify.annotations.NullMarked;
