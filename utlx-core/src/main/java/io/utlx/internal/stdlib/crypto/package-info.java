/** The built-ins of the group "Cryptography and encodings". */
@NullMarked
package io.utlx.internal.stdlib.crypto;

import org.jspecify.annotations.NullMarked;
