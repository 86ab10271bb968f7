/** XML as text: what its grammar allows, and its pieces as they are written. */
@NullMarked
package io.utlx.internal.format.xml.text;

import org.jspecify.annotations.NullMarked;
