package io.utlx.internal.stdlib.format;

import io.utlx.config.Format;
import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.internal.stdlib.declare.Types;
import java.util.List;

/** The parameter that names a format. */
final class FormatNames {
    private FormatNames() {}

    /** Takes the keyword of one of these formats in any letter case, and "yml" for YAML. */
    static Type<Format> among(Format... formats) {
        List<Format> allowed = List.of(formats);
        return Types.STRING
                .prepared(name -> Format.named(name.equalsIgnoreCase("yml") ? "yaml" : name)
                        .filter(allowed::contains)
                        .orElseThrow(() -> new Fault(
                                "There is no format " + Wording.quote(name) + " here",
                                "the formats are "
                                        + Wording.list(allowed.stream()
                                                .map(Format::keyword)
                                                .toList()))))
                .named("string");
    }
}
