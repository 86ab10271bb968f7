package io.utlx.internal.stdlib.crypto;

import io.utlx.internal.base.Fault;
import io.utlx.internal.limit.Budget;
import java.io.IOException;
import java.io.StringReader;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.w3c.dom.Document;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads XML text into the DOM that signatures need. A DOCTYPE is refused, so nothing external can be named. */
final class XmlTrees {
    private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";
    private static final int BYTES_OF_A_NODE = 128;

    private XmlTrees() {}

    static String withoutByteOrderMark(String xml) {
        return xml.startsWith("\uFEFF") ? xml.substring(1) : xml;
    }

    /** Malformed XML is a {@link Fault}. */
    static Document parse(String xml, Budget budget) {
        String text = withoutByteOrderMark(xml);
        try {
            // A first pass holds the document to the limits, which the tree builder knows nothing of.
            Measure measure = new Measure(text, budget);
            SAXParserFactory events = SAXParserFactory.newDefaultInstance();
            events.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            events.setFeature(NO_DOCTYPE, true);
            events.setNamespaceAware(true);
            events.newSAXParser().parse(new InputSource(new StringReader(text)), measure);

            DocumentBuilderFactory trees = DocumentBuilderFactory.newDefaultNSInstance();
            trees.setFeature(NO_DOCTYPE, true);
            DocumentBuilder builder = trees.newDocumentBuilder();
            builder.setErrorHandler(measure);
            return builder.parse(new InputSource(new StringReader(text)));
        } catch (SAXParseException e) {
            // Not the parser's own message, whose language follows the machine's locale.
            throw new Fault("The XML is malformed, or has a DOCTYPE, at line " + e.getLineNumber() + ", column "
                    + e.getColumnNumber());
        } catch (SAXException | IOException e) {
            throw new Fault("The XML is malformed");
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("The JDK's XML parser lacks a standard feature", e);
        }
    }

    private static final class Measure extends DefaultHandler {
        private final Budget budget;
        private long size;
        private int depth;

        Measure(String xml, Budget budget) {
            this.budget = budget;
            grow(2L * xml.length() + xml.chars().filter(c -> c == '<').count() * BYTES_OF_A_NODE);
        }

        @Override
        public void startPrefixMapping(String prefix, String uri) {
            grow(BYTES_OF_A_NODE);
        }

        @Override
        public void startElement(String uri, String localName, String qualifiedName, Attributes attributes) {
            budget.checkDepth(++depth);
            grow((long) attributes.getLength() * BYTES_OF_A_NODE);
        }

        @Override
        public void endElement(String uri, String localName, String qualifiedName) {
            depth--;
        }

        private void grow(long bytes) {
            size += bytes;
            budget.reserve(size);
            budget.tick(bytes >> 4);
        }
    }
}
