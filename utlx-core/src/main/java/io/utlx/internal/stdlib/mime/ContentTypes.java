package io.utlx.internal.stdlib.mime;

import static io.utlx.internal.stdlib.declare.Types.OBJECT;
import static io.utlx.internal.stdlib.declare.Types.SCALAR;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Texts;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.ObjectValue;
import java.util.Optional;

/** Reads and writes Content-Type values. */
final class ContentTypes implements Topic {
    private static final String MIME_TYPE = "mimeType";
    private static final String SEPARATORS = "()<>@,;:\\\"/[]?=";

    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "parseContentType",
                        "A Content-Type value as an object: its parameters, unquoted, and the media type as"
                                + " `mimeType`. Letter case is kept, and a parameter without `=` is left out.")
                .example("parseContentType('text/csv; charset=\"UTF-8\"')", "{charset: 'UTF-8', mimeType: 'text/csv'}")
                .takes(STRING.as("header"))
                .computes(
                        OBJECT,
                        (run, header) -> HeaderParameters.of(header, run.budget())
                                .put(MIME_TYPE, STRING.wrap(HeaderParameters.mediaType(header), run))
                                .build());
        catalog.define(
                        "buildContentType",
                        "A Content-Type value from the property `mimeType`, which is required, and the other"
                                + " properties as parameters. Null ones are left out, and values are quoted where"
                                + " they need it and are not yet. A line break is an error.")
                .example("buildContentType({mimeType: 'text/csv', name: 'a b'})", "'text/csv; name=\"a b\"'")
                .takes(OBJECT.as("parts"))
                .computes(STRING, ContentTypes::build);
        catalog.define("parseBoundary", "The `boundary` parameter of a Content-Type value, or null without one.")
                .example("parseBoundary('multipart/mixed; Boundary=cut')", "'cut'")
                .takes(STRING.as("header"))
                .computes(STRING.orNull(), ContentTypes::boundary);
    }

    /** Refuses text that would end a header's line and so start another header. */
    static String oneLine(String text, String subject) {
        if (text.indexOf('\r') >= 0 || text.indexOf('\n') >= 0) {
            throw new Fault(subject + " must not hold a line break");
        }
        return text;
    }

    private static String build(Run run, ObjectValue parts) {
        if (parts.get(MIME_TYPE).isNull()) {
            throw new Fault("The property mimeType is missing");
        }
        StringBuilder header = new StringBuilder(STRING.convert(parts.get(MIME_TYPE), run));
        for (int i = 0; i < parts.size(); i++) {
            if (!parts.key(i).equals(MIME_TYPE) && !parts.value(i).isNull()) {
                String value = SCALAR.convert(parts.value(i), run);
                run.budget().reserveText(2L * value.length());
                Texts.append(header, "; " + parts.key(i) + "=" + quotedIfNeeded(value), run.budget());
            }
        }
        return oneLine(header.toString(), "A content type");
    }

    private static String quotedIfNeeded(String value) {
        boolean token =
                !value.isEmpty() && value.chars().allMatch(c -> c > ' ' && c < 0x7F && SEPARATORS.indexOf(c) < 0);
        boolean quoted = value.length() > 1 && value.startsWith("\"") && value.endsWith("\"");
        return token || quoted ? value : '"' + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    private static Optional<String> boundary(Run run, String header) {
        ObjectValue parameters = HeaderParameters.of(header, run.budget()).build();
        return parameters.keys().stream()
                .filter("boundary"::equalsIgnoreCase)
                .findFirst()
                .map(name -> parameters.get(name).text());
    }
}
