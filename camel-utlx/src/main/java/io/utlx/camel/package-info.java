/** What the UTL-X component and language have in common. */
@NullMarked
package io.utlx.camel;

import org.jspecify.annotations.NullMarked;
