package io.utlx.internal.format.xml.read;

import io.utlx.internal.dialect.Rule;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import java.nio.charset.Charset;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The options of an XML input, and whether the script needs elements to know their parents and spelling. */
public record ReadSettings(
        @Nullable Charset encoding,
        boolean trim,
        boolean inferTypes,
        Set<String> arrays,
        Prefixes prefixes,
        boolean parents,
        boolean spelled) {

    public static ReadSettings of(Options options, Projection projection) {
        return new ReadSettings(
                options.inputEncoding(),
                options.flag("trim", true),
                options.flag("inferTypes", true),
                Set.copyOf(options.texts("arrays")),
                Prefixes.of(options),
                projection.needsParents(),
                options.follows(Rule.COPIES_XML_AS_READ));
    }
}
