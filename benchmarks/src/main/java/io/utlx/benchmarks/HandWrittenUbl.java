package io.utlx.benchmarks;

import com.ctc.wstx.stax.WstxInputFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The invoice mapping from Woodstox's events straight to Jackson's generator. It relies on UBL's element order. */
final class HandWrittenUbl {
    private static final WstxInputFactory FACTORY = new WstxInputFactory();

    private HandWrittenUbl() {}

    static byte[] map(byte[] message) throws IOException, XMLStreamException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        XMLStreamReader in = FACTORY.createXMLStreamReader(new ByteArrayInputStream(message));
        try (JsonGenerator out = HandWrittenJson.FACTORY.createGenerator(bytes)) {
            nextChild(in);
            out.writeStartObject();
            while (nextChild(in)) {
                switch (in.getLocalName()) {
                    case "ID" -> out.writeStringField("id", in.getElementText());
                    case "IssueDate" -> out.writeStringField("issued", in.getElementText());
                    case "DocumentCurrencyCode" -> out.writeStringField("currency", in.getElementText());
                    case "AccountingSupplierParty" ->
                        out.writeStringField("seller", text(in, "Party", "PartyLegalEntity", "RegistrationName"));
                    case "AccountingCustomerParty" ->
                        out.writeStringField("buyer", text(in, "Party", "PartyLegalEntity", "RegistrationName"));
                    case "LegalMonetaryTotal" -> {
                        out.writeNumberField("payable", Double.parseDouble(text(in, "PayableAmount")));
                        out.writeArrayFieldStart("lines");
                    }
                    case "InvoiceLine" -> line(in, out);
                    default -> skip(in);
                }
            }
            out.writeEndArray();
            out.writeEndObject();
        } finally {
            in.close();
        }
        return bytes.toByteArray();
    }

    private static void line(XMLStreamReader in, JsonGenerator out) throws IOException, XMLStreamException {
        out.writeStartObject();
        while (nextChild(in)) {
            switch (in.getLocalName()) {
                case "InvoicedQuantity" -> {
                    out.writeStringField("unit", in.getAttributeValue(null, "unitCode"));
                    out.writeNumberField("quantity", Double.parseDouble(in.getElementText()));
                }
                case "LineExtensionAmount" -> out.writeNumberField("amount", Double.parseDouble(in.getElementText()));
                case "Item" -> out.writeStringField("item", text(in, "Name"));
                default -> skip(in);
            }
        }
        out.writeEndObject();
    }

    private static String text(XMLStreamReader in, String... path) throws XMLStreamException {
        if (path.length == 0) {
            return in.getElementText();
        }
        String found = "";
        while (nextChild(in)) {
            if (in.getLocalName().equals(path[0])) {
                found = text(in, Arrays.copyOfRange(path, 1, path.length));
            } else {
                skip(in);
            }
        }
        return found;
    }

    private static void skip(XMLStreamReader in) throws XMLStreamException {
        while (nextChild(in)) {
            skip(in);
        }
    }

    private static boolean nextChild(XMLStreamReader in) throws XMLStreamException {
        int event = in.next();
        while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
            event = in.next();
        }
        return event == XMLStreamConstants.START_ELEMENT;
    }
}
