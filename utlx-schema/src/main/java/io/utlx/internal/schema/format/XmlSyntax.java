package io.utlx.internal.schema.format;

import io.utlx.config.Format;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.Source;
import io.utlx.internal.format.registry.Codecs;
import io.utlx.internal.schema.usdl.Literals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.XmlAttribute;
import io.utlx.udm.XmlElement;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the formats that are written in XML. */
public final class XmlSyntax {
    /** The options that change nothing of what a schema means. */
    private static final Set<String> HARMLESS = Set.of("encoding", "arrays", "inferTypes");

    /** Makes a schema of a document. */
    public interface Interpreter {
        /**
         * Interprets it.
         *
         * @param shown the document as the script's options read it
         * @param plain the same with its names and namespaces as written
         */
        Reading interpret(XmlElement shown, XmlElement plain, Source source);
    }

    private XmlSyntax() {}

    public static SchemaCodec.Parser parser(Options options, Projection whole, Interpreter interpreter) {
        Charset encoding = options.inputEncoding();
        DocumentReader asAsked = Codecs.reader(Format.XML, options, whole);
        DocumentReader asWritten = HARMLESS.containsAll(options.given().keys())
                ? null
                : Codecs.reader(Format.XML, new Options(ObjectValue.EMPTY, options.dialect()), Projection.ALL);
        return source -> {
            String text = SchemaCodec.text(source, encoding, true);
            XmlElement shown = (XmlElement) asAsked.read(source.with(text));
            return interpreter.interpret(
                    shown, asWritten == null ? shown : (XmlElement) asWritten.read(source.with(text)), source);
        };
    }

    /** The attribute that is written exactly so, without white space around it. */
    public static @Nullable String attribute(XmlElement element, String name) {
        for (XmlAttribute attribute : element.attributes()) {
            if (attribute.name().qualified().equals(name)) {
                return attribute.value().text().strip();
            }
        }
        return null;
    }

    public static String attribute(XmlElement element, String name, String otherwise) {
        return Objects.requireNonNullElse(attribute(element, name), otherwise);
    }

    public static boolean flag(XmlElement element, String name) {
        return attribute(element, name, "").matches("true|1");
    }

    /** An attribute that is a whole number. */
    public static @Nullable Integer integer(XmlElement element, String name) {
        return Literals.wholeNumber(element.attribute(name));
    }

    /** The children that have one of these local names. */
    public static List<XmlElement> children(XmlElement element, String... names) {
        List<String> wanted = List.of(names);
        return element.children().stream()
                .filter(child -> wanted.contains(child.name().local()))
                .toList();
    }

    public static @Nullable XmlElement child(XmlElement element, String... names) {
        List<XmlElement> found = children(element, names);
        return found.isEmpty() ? null : found.get(0);
    }
}
