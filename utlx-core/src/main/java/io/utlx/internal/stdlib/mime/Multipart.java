package io.utlx.internal.stdlib.mime;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.ARRAY;
import static io.utlx.internal.stdlib.declare.Types.OBJECT;
import static io.utlx.internal.stdlib.declare.Types.SCALAR;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Texts;
import io.utlx.internal.eval.Views;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BinaryValue;
import io.utlx.udm.Kind;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Writes multipart/form-data bodies (RFC 7578). */
final class Multipart implements Topic {
    private static final String LINE_END = "\r\n";
    private static final int BOUNDARY_BYTES = 16;

    @Override
    public void declare(Catalog catalog) {
        catalog.define("generateBoundary", "A random boundary for `buildMultipart`, new at each call.")
                .example("generateBoundary() == generateBoundary()", "false")
                .impure()
                .takes()
                .returns(STRING, Multipart::randomBoundary);
        catalog.define("createPart", "A part for `buildMultipart`: an object of the arguments that are given.")
                .example(
                        "createPart('note', 'hi', 'text/plain')",
                        "{name: 'note', content: 'hi', contentType: 'text/plain'}")
                .takes(ANY.as("name"), ANY.as("content"), ANY.optional("contentType"), ANY.optional("filename"))
                .returns(OBJECT, (name, content, contentType, filename) -> {
                    ObjectValue.Builder part =
                            ObjectValue.builder().put("name", name).put("content", content);
                    contentType.ifPresent(value -> part.put("contentType", value));
                    filename.ifPresent(value -> part.put("filename", value));
                    return part.build();
                });
        catalog.define(
                        "buildMultipart",
                        "A multipart/form-data body. Each object in `parts` needs a `name`, and may have a `content`,"
                                + " a `contentType` and a `filename`; other elements are passed over. It is an error"
                                + " if content is an array, an object or a binary, if one of its lines could be taken"
                                + " for the boundary, or if a content type or the boundary has a line break.")
                .example(
                        "buildMultipart([{name: 'id', content: 7}], 'cut')",
                        "'--cut\\r\\nContent-Disposition: form-data; name=\"id\"\\r\\n\\r\\n7\\r\\n--cut--\\r\\n'")
                .takes(ARRAY.as("parts"), STRING.as("boundary"))
                .computes(STRING, Multipart::build);
    }

    private static String randomBoundary() {
        byte[] random = new byte[BOUNDARY_BYTES];
        new SecureRandom().nextBytes(random);
        return "----WebKitFormBoundary" + HexFormat.of().formatHex(random);
    }

    private static String build(Run run, ArrayValue parts, String boundary) {
        String delimiter = "--" + ContentTypes.oneLine(boundary, "The boundary");
        StringBuilder body = new StringBuilder();
        int index = 0;
        for (Value part : parts) {
            if (part.kind() == Kind.OBJECT) {
                for (String line : lines(Views.properties(part), index, delimiter, run)) {
                    Texts.append(body, line, run.budget());
                    body.append(LINE_END);
                }
            }
            index++;
        }
        return body.append(delimiter).append("--").append(LINE_END).toString();
    }

    private static List<String> lines(ObjectValue part, int index, String delimiter, Run run) {
        try {
            List<String> lines = new ArrayList<>(List.of(delimiter, disposition(part, run)));
            if (!part.get("contentType").isNull()) {
                String type = SCALAR.convert(part.get("contentType"), run);
                lines.add("Content-Type: " + ContentTypes.oneLine(type, "The content type"));
            }
            lines.add("");
            lines.add(content(part.get("content"), delimiter, run));
            return lines;
        } catch (Fault fault) {
            throw new Fault("Part " + index + ": " + fault.reason(), fault.hint());
        }
    }

    private static String disposition(ObjectValue part, Run run) {
        if (part.get("name").isNull()) {
            throw new Fault("It has no name");
        }
        Value filename = part.get("filename");
        return "Content-Disposition: form-data; name=" + quoted(part.get("name"), run)
                + (filename.isNull() ? "" : "; filename=" + quoted(filename, run));
    }

    private static String quoted(Value value, Run run) {
        String text = SCALAR.convert(value, run);
        run.budget().reserveText(3L * text.length());
        return '"' + text.replace("\"", "%22").replace("\r", "%0D").replace("\n", "%0A") + '"';
    }

    private static String content(Value content, String delimiter, Run run) {
        if (!content.isScalar() || content instanceof BinaryValue) {
            throw new Fault(
                    "Its content must be text, but is " + content, "renderJson() or toBase64() makes text of it");
        }
        String text = SCALAR.convert(content, run);
        if (text.lines().anyMatch(line -> line.startsWith(delimiter))) {
            throw new Fault("A line of its content starts with the boundary", "use generateBoundary()");
        }
        return text;
    }
}
