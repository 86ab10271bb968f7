/** The built-ins of the group "Logging, timers and the host". */
@NullMarked
package io.utlx.internal.stdlib.system;

import org.jspecify.annotations.NullMarked;
