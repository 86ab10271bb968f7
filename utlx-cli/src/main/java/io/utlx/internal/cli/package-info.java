/** The {@code utlx} command. Its options and exit codes are the API; its classes are not. */
@NullMarked
package io.utlx.internal.cli;

import org.jspecify.annotations.NullMarked;
