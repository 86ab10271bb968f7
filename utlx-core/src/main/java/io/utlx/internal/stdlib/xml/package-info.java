/** The built-ins of the group "XML". */
@NullMarked
package io.utlx.internal.stdlib.xml;

import org.jspecify.annotations.NullMarked;
