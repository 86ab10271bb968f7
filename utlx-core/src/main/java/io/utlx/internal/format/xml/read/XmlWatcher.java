package io.utlx.internal.format.xml.read;

import io.utlx.internal.format.TextType;
import io.utlx.internal.format.Watcher;
import io.utlx.udm.LoneValue;
import java.util.Set;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamReader;

/** Sees each event of an XML document before the reader does, and tells it what a schema says of the element. */
public interface XmlWatcher extends Watcher {
    /** The parser, for reading only. */
    interface Events {
        XMLStreamReader events();

        long line(Location at);

        long column(Location at);
    }

    /**
     * Takes the current event. It answers false if the reader is to see no more of the document: it then gets the
     * further events at once, and throws by the document's end.
     */
    boolean see(int event, Events parser);

    /** The type of the text of the element that has just ended. */
    TextType textType();

    /** The type of an attribute of the element that has just started. */
    TextType attributeType(String localName);

    /**
     * The local names of the children that may repeat in the element that has just ended, with {@link
     * LoneValue#BY_SCHEMA} if there are any.
     */
    Set<String> repeating();
}
