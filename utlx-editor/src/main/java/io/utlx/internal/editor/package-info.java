/** The language services, which work on unfinished scripts too. {@link LanguageServices} is the way in. */
@NullMarked
package io.utlx.internal.editor;

import org.jspecify.annotations.NullMarked;
