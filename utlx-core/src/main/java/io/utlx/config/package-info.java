/** The settings of an engine: dialect, number mode, formats and limits. */
@NullMarked
package io.utlx.config;

import org.jspecify.annotations.NullMarked;
