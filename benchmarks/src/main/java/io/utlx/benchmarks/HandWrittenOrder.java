package io.utlx.benchmarks;

import static io.utlx.benchmarks.HandWrittenJson.FACTORY;
import static io.utlx.benchmarks.HandWrittenJson.nextMember;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Locale;

/** The order mapping on Jackson's streaming API: each line is written as it is read. */
final class HandWrittenOrder {
    private HandWrittenOrder() {}

    static byte[] map(byte[] message) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonParser in = FACTORY.createParser(message);
                JsonGenerator out = FACTORY.createGenerator(bytes)) {
            in.nextToken();
            out.writeStartObject();
            String currency = "EUR";
            boolean gold = false;
            double net = 0;
            for (String key; (key = nextMember(in)) != null; ) {
                switch (key) {
                    case "id" -> out.writeStringField("invoiceId", "INV-" + in.getText());
                    case "currency" -> currency = in.getText();
                    case "customer" -> gold = buyer(in, out);
                    case "lines" -> {
                        out.writeArrayFieldStart("items");
                        while (in.nextToken() != JsonToken.END_ARRAY) {
                            net += item(in, out);
                        }
                        out.writeEndArray();
                    }
                    default -> in.skipChildren();
                }
            }
            out.writeStringField("currency", currency);
            out.writeNumberField("net", net);
            out.writeNumberField("discount", gold ? net * 0.1 : 0);
            out.writeEndObject();
        }
        return bytes.toByteArray();
    }

    /** Writes the buyer, and says whether the customer is of the gold tier. */
    private static boolean buyer(JsonParser in, JsonGenerator out) throws IOException {
        String first = "";
        String last = "";
        boolean gold = false;
        out.writeObjectFieldStart("buyer");
        for (String key; (key = nextMember(in)) != null; ) {
            switch (key) {
                case "firstName" -> first = in.getText();
                case "lastName" -> last = in.getText();
                case "tier" -> gold = in.getText().equals("gold");
                case "address" -> address(in, out);
                default -> in.skipChildren();
            }
        }
        out.writeStringField("name", first + " " + last);
        out.writeEndObject();
        return gold;
    }

    private static void address(JsonParser in, JsonGenerator out) throws IOException {
        for (String key; (key = nextMember(in)) != null; ) {
            switch (key) {
                case "city" -> out.writeStringField("city", in.getText());
                case "country" -> out.writeStringField("country", in.getText().toUpperCase(Locale.ROOT));
                default -> in.skipChildren();
            }
        }
    }

    /** Writes the line unless it is cancelled, and gives its amount. */
    private static double item(JsonParser in, JsonGenerator out) throws IOException {
        String sku = "";
        String name = "";
        int quantity = 0;
        double price = 0;
        boolean cancelled = false;
        for (String key; (key = nextMember(in)) != null; ) {
            switch (key) {
                case "sku" -> sku = in.getText();
                case "name" -> name = in.getText();
                case "quantity" -> quantity = in.getIntValue();
                case "unitPrice" -> price = in.getDoubleValue();
                case "cancelled" -> cancelled = in.getBooleanValue();
                default -> in.skipChildren();
            }
        }
        if (cancelled) {
            return 0;
        }
        out.writeStartObject();
        out.writeStringField("sku", sku.toUpperCase(Locale.ROOT));
        out.writeStringField("text", name);
        out.writeNumberField("quantity", quantity);
        out.writeNumberField("amount", quantity * price);
        out.writeEndObject();
        return quantity * price;
    }
}
