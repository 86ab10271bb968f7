/** The canonical forms of XML, which hashes and signatures are taken of. */
@NullMarked
package io.utlx.internal.format.xml.canonical;

import org.jspecify.annotations.NullMarked;
