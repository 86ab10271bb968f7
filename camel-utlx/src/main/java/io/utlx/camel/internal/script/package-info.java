/** Loads and compiles scripts, and runs them on exchanges. */
@NullMarked
package io.utlx.camel.internal.script;

import org.jspecify.annotations.NullMarked;
