package io.utlx.internal.schema.xml;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.schema.common.SchemaText;
import java.io.StringReader;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.ValidatorHandler;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** A schema as the JDK validates with it. The JDK gets every file from memory, and may open nothing itself. */
final class JdkSchema {
    private static final String SCHEME = "utlx:/";
    private static final String LOCALE = "http://apache.org/xml/properties/locale";
    private static final String FEATURES = "http://apache.org/xml/features/";
    private static final Pattern UNRESOLVED = Pattern.compile("^src-resolve: Cannot resolve the name '(?:([^':]*):)?");
    private static final int IDLE_HANDLERS = 32;

    /** A handler keeps the names that it has seen, so it is let go after this many. */
    private static final int MOST_NAMES = 200_000;

    /** The JDK's validator, which takes long to make and so is used again. */
    static final class Handler extends DefaultHandler {
        final ValidatorHandler jdk;
        final List<String> errors = new ArrayList<>();
        long names;

        private Handler(ValidatorHandler jdk) {
            this.jdk = jdk;
        }

        @Override
        public void error(SAXParseException e) {
            errors.add(String.valueOf(e.getMessage()));
        }
    }

    private final Schema schema;
    private final BlockingQueue<Handler> idle = new ArrayBlockingQueue<>(IDLE_HANDLERS);

    /** Loads the files; an invalid one is a {@link Fault}. */
    JdkSchema(XsdFiles files) {
        Expansion.check(files);
        try {
            SchemaFactory factory = SchemaFactory.newDefaultInstance();
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
            factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxOccurLimit", 0);
            factory.setProperty(LOCALE, Locale.ROOT);
            // Else only the first file of a namespace is read.
            factory.setFeature(FEATURES + "honour-all-schemaLocations", true);
            DOMImplementationLS inputs = (DOMImplementationLS) DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation();
            factory.setResourceResolver((type, namespace, publicId, location, base) -> {
                LSInput input = inputs.createLSInput();
                String uri = Objects.requireNonNullElse(namespace, "");
                SchemaText file = type.equals(XMLConstants.W3C_XML_SCHEMA_NS_URI)
                        ? linked(files, pathOf(base), Objects.requireNonNullElse(location, ""), uri)
                        : new SchemaText(":external", "", "");
                input.setSystemId(SCHEME + escaped(file.path()));
                input.setCharacterStream(new StringReader(file.text().replaceFirst("^\uFEFF", "")));
                return input;
            });
            schema = factory.newSchema(new StreamSource(new StringReader(importingAll(files)), SCHEME));
        } catch (SAXException e) {
            throw fault(e, files);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("The JDK has no DOM", e);
        }
    }

    /** Given several sources, the JDK would drop all but the first of a namespace. */
    private static String importingAll(XsdFiles files) {
        return files.named().stream()
                .map(document -> "<import " + attribute("namespace", document.namespace())
                        + attribute("schemaLocation", escaped(document.file().path())) + "/>")
                .collect(Collectors.joining("", start("urn:utlx:all"), "</schema>"));
    }

    private static SchemaText linked(XsdFiles files, String from, String location, String namespace) {
        SchemaText file =
                from.isEmpty() ? files.file(pathOf(SCHEME + location)) : files.linked(from, location, namespace);
        return file != null ? file : new SchemaText(":" + namespace, "", start(namespace) + "</schema>");
    }

    private static String start(String namespace) {
        return "<schema " + attribute("xmlns", XMLConstants.W3C_XML_SCHEMA_NS_URI)
                + attribute("targetNamespace", namespace) + ">";
    }

    private static String attribute(String name, String value) {
        return value.isEmpty()
                ? ""
                : name + "=\""
                        + value.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;") + "\" ";
    }

    private static String escaped(String path) {
        return URLEncoder.encode(path, StandardCharsets.UTF_8);
    }

    private static String pathOf(@Nullable String systemId) {
        return systemId == null || !systemId.startsWith(SCHEME)
                ? ""
                : URLDecoder.decode(systemId.substring(SCHEME.length()), StandardCharsets.UTF_8);
    }

    private static Fault fault(SAXException e, XsdFiles files) {
        String message = String.valueOf(e.getMessage());
        SAXParseException placed = e instanceof SAXParseException parse ? parse : null;
        SchemaText file = placed == null ? null : files.file(pathOf(placed.getSystemId()));
        String reason = Wording.clip(message.replaceFirst("^[\\w.-]+: ", "").replaceFirst("\\.\\s*$", ""), 300);
        if (placed == null || file == null) {
            return files.named().get(0).file().fault(1, reason);
        }
        Matcher unresolved = UNRESOLVED.matcher(message);
        Fault cause = unresolved.find()
                ? files.lacking(file.path(), Objects.requireNonNullElse(unresolved.group(1), ""))
                : null;
        return cause != null ? cause : file.fault(Math.max(1, placed.getLineNumber()), reason);
    }

    Handler borrow() {
        Handler handler = idle.poll();
        if (handler != null) {
            return handler;
        }
        handler = new Handler(schema.newValidatorHandler());
        try {
            handler.jdk.setErrorHandler(handler);
            handler.jdk.setProperty(LOCALE, Locale.ROOT);
            // Else it keeps every error of a document.
            handler.jdk.setFeature(FEATURES + "validation/schema/augment-psvi", false);
        } catch (SAXException e) {
            throw new IllegalStateException("The JDK's validator lacks a setting", e);
        }
        return handler;
    }

    /** Takes back a handler that has come to the end of a document. */
    void release(Handler handler) {
        if (handler.names < MOST_NAMES) {
            idle.offer(handler);
        }
    }
}
