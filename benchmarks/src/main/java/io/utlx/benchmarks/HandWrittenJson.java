package io.utlx.benchmarks;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The webhook and CSV mappings on Jackson's streaming API, with its fast number handling on. */
final class HandWrittenJson {
    static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private HandWrittenJson() {}

    /** Moves to the value of the next member and gives its key, or null at the object's end. */
    static @Nullable String nextMember(JsonParser in) throws IOException {
        String key = in.nextFieldName();
        if (key != null) {
            in.nextToken();
        }
        return key;
    }

    static byte[] webhook(byte[] message) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonParser in = FACTORY.createParser(message);
                JsonGenerator out = FACTORY.createGenerator(bytes)) {
            in.nextToken();
            out.writeStartObject();
            for (String key; (key = nextMember(in)) != null; ) {
                switch (key) {
                    case "action" -> out.writeStringField("event", in.getText());
                    case "repository" -> out.writeStringField("repository", member(in, "full_name"));
                    case "pull_request" -> pullRequest(in, out);
                    default -> in.skipChildren();
                }
            }
            out.writeEndObject();
        }
        return bytes.toByteArray();
    }

    private static void pullRequest(JsonParser in, JsonGenerator out) throws IOException {
        long changes = 0;
        for (String key; (key = nextMember(in)) != null; ) {
            switch (key) {
                case "number" -> out.writeNumberField("number", in.getLongValue());
                case "title" -> out.writeStringField("title", in.getText());
                case "user" -> out.writeStringField("author", member(in, "login"));
                case "head" -> out.writeStringField("branch", member(in, "ref"));
                case "additions", "deletions" -> changes += in.getLongValue();
                case "labels" -> {
                    out.writeArrayFieldStart("labels");
                    while (in.nextToken() != JsonToken.END_ARRAY) {
                        out.writeString(member(in, "name"));
                    }
                    out.writeEndArray();
                }
                default -> in.skipChildren();
            }
        }
        out.writeNumberField("changes", changes);
    }

    private static String member(JsonParser in, String wanted) throws IOException {
        String found = "";
        for (String key; (key = nextMember(in)) != null; in.skipChildren()) {
            found = key.equals(wanted) ? in.getText() : found;
        }
        return found;
    }

    static byte[] fromCsv(byte[] message) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (CsvReader<CsvRecord> in = CsvReader.builder().ofCsvRecord(new String(message, StandardCharsets.UTF_8));
                JsonGenerator out = FACTORY.createGenerator(bytes)) {
            out.writeStartArray();
            for (CsvRecord row : in) {
                if (row.getField(6).equals("AMS")) {
                    out.writeStartObject();
                    out.writeStringField("sku", row.getField(1));
                    out.writeStringField("text", row.getField(2));
                    out.writeNumberField(
                            "amount", Integer.parseInt(row.getField(3)) * Double.parseDouble(row.getField(4)));
                    out.writeEndObject();
                }
            }
            out.writeEndArray();
        }
        return bytes.toByteArray();
    }
}
