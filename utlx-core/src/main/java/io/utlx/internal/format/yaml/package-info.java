/** YAML. */
@NullMarked
package io.utlx.internal.format.yaml;

import org.jspecify.annotations.NullMarked;
