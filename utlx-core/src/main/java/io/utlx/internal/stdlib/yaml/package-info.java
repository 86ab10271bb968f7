/** The built-ins of the group "YAML". */
@NullMarked
package io.utlx.internal.stdlib.yaml;

import org.jspecify.annotations.NullMarked;
