package io.utlx.internal.format.xml.read;

import com.ctc.wstx.api.ReaderConfig;
import com.ctc.wstx.exc.WstxException;
import com.ctc.wstx.exc.WstxLazyException;
import com.ctc.wstx.io.ReaderBootstrapper;
import com.ctc.wstx.io.SystemId;
import com.ctc.wstx.sr.AttributeCollector;
import com.ctc.wstx.sr.StreamReaderImpl;
import com.ctc.wstx.stax.WstxInputFactory;
import io.utlx.error.InputException;
import io.utlx.error.LimitException;
import io.utlx.error.UtlxException;
import io.utlx.internal.base.Wording;
import io.utlx.internal.format.Decoded;
import io.utlx.internal.format.LongTokens;
import io.utlx.internal.format.Source;
import io.utlx.internal.limit.InputMeter;
import io.utlx.internal.limit.Limit;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.transform.stream.StreamSource;
import org.codehaus.stax2.DTDInfo;
import org.codehaus.stax2.XMLStreamLocation2;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/** Woodstox on one input: it loads nothing external, keeps to the run's limits, and fails in our users' terms. */
final class XmlParser implements XmlWatcher.Events {
    private static final WstxInputFactory FACTORY = factory();
    private static final Pattern LOCATION = Pattern.compile("\\s+at \\[row,col.*", Pattern.DOTALL);
    private static final Pattern FEATURE = Pattern.compile(", but stream reader has feature.*");

    private final Source source;
    private final InputMeter meter;
    private final ReaderConfig config;
    private final XmlCharacters characters;
    private final LongTokens longTags;
    private final XMLStreamReader2 events;
    private final @Nullable Charset charset;
    private final @Nullable XmlWatcher watcher;
    private int depth;
    private int remarkLength;

    XmlParser(Source source, @Nullable Charset encoding) throws IOException {
        Decoded text = Decoded.of(source, encoding, true);
        this.source = source;
        this.watcher = source.watcher() instanceof XmlWatcher given ? given : null;
        this.meter = source.meter();
        this.charset = text.charset();
        this.config = FACTORY.getConfig().createNonShared(Symbols.SHARED);
        this.characters = new XmlCharacters(text, source.budget());
        this.longTags =
                new LongTokens(characters, "", "A tag of XML", source.budget().limits());
        // Woodstox takes quadratic time over the attributes of one element, which this bound makes linear in the limit.
        config.setMaxAttributesPerElement(
                (int) Math.min(50 * Math.sqrt((double) source.budget().limits().maxInputValues()), 1 << 30));
        try {
            events = FACTORY.createSR(
                    config, (SystemId) null, ReaderBootstrapper.getInstance(null, null, longTags, null), false, false);
        } catch (XMLStreamException e) {
            throw failure(e, e.getLocation(), source, characters);
        }
        source.linesFrom(() -> characters.line(events.getLocation().getLineNumber()));
    }

    private static WstxInputFactory factory() {
        WstxInputFactory factory = new WstxInputFactory();
        ReaderConfig config = factory.getConfig();
        config.doSupportExternalEntities(false);
        config.setDtdResolver((publicId, systemId, base, name) -> new StreamSource(new StringReader("")));
        config.doCacheDTDs(false);
        // Its cache of URIs outlives a message, whatever their size.
        config.doInternNsURIs(false);
        config.doParseLazily(true);
        config.doCoalesceText(false);
        config.doReportCData(true);
        config.setMaxAttributeSize(Integer.MAX_VALUE);
        config.setMaxElementDepth(Integer.MAX_VALUE);
        return factory;
    }

    /** The current event, for reading only. */
    @Override
    public XMLStreamReader2 events() {
        return events;
    }

    @Override
    public long line(Location at) {
        return characters.line(Math.max(1, outermost(at).getLineNumber()));
    }

    @Override
    public long column(Location at) {
        Location outermost = outermost(at);
        return characters.column(Math.max(1, outermost.getLineNumber()), Math.max(1, outermost.getColumnNumber()));
    }

    @Nullable
    XmlWatcher watcher() {
        return watcher;
    }

    Source source() {
        return source;
    }

    /** How many elements are open, one that has just started included. */
    int depth() {
        return depth;
    }

    static boolean isText(int event) {
        return event == XMLStreamConstants.CHARACTERS
                || event == XMLStreamConstants.CDATA
                || event == XMLStreamConstants.SPACE;
    }

    /** Whether the event is a start tag, an end tag or the end of the document. */
    static boolean isTag(int event) {
        return event <= XMLStreamConstants.END_ELEMENT || event == XMLStreamConstants.END_DOCUMENT;
    }

    /** Moves to the next event. A long text comes as several. */
    int next() {
        int event = advance();
        while (watcher != null && !watcher.see(event, this)) {
            meter.nextRecord();
            event = advance();
        }
        return event;
    }

    private int advance() {
        try {
            int event = events.next();
            if (longTags.hasStandIns()) {
                restoreAttributes();
            }
            longTags.nextToken();
            if (event == XMLStreamConstants.START_ELEMENT) {
                meter.checkDepth(++depth);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (isText(event)) {
                // Woodstox checks less in text that nobody asks for.
                events.getTextLength();
            } else if (event == XMLStreamConstants.END_DOCUMENT) {
                events.close();
            } else {
                finishOther(event);
            }
            return event;
        } catch (XMLStreamException e) {
            throw failure(e);
        } catch (WstxLazyException e) {
            throw failure(e);
        }
    }

    /** Reads the rest of a DOCTYPE, comment or instruction, which Woodstox keeps in small blocks. */
    private void finishOther(int event) throws XMLStreamException {
        longTags.watch(false);
        if (event == XMLStreamConstants.DTD) {
            new Doctype(source, config, characters).read(events);
        } else if (event == XMLStreamConstants.COMMENT || event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
            try {
                remarkLength = events.getText(Writer.nullWriter(), true);
            } catch (IOException e) {
                throw source.error(e);
            }
        }
        longTags.watch(true);
    }

    private void restoreAttributes() throws XMLStreamException {
        if (events.isStartElement()) {
            AttributeCollector attributes = ((StreamReaderImpl) events).getAttributeCollector();
            long leftOut = 0;
            for (int i = 0; i < attributes.getCount(); i++) {
                String parsed = attributes.getValue(i);
                String whole = longTags.restore(parsed);
                attributes.setNormalizedValue(i, whole);
                leftOut += whole.length() - parsed.length();
            }
            int line = events.getLocationInfo().getEndLocation().getLineNumber();
            if (line == events.getLocation().getLineNumber()) {
                characters.leftOut(line, leftOut);
            }
        }
        if (longTags.hasStandIns()) {
            throw Limit.tokenTooLong(
                    "A name or namespace of XML, counted eight times,",
                    source.budget().limits());
        }
    }

    /** Moves past anything else to the next tag or the end of the document. */
    int nextTag() {
        int event = next();
        while (!isTag(event)) {
            event = next();
        }
        return event;
    }

    /** The text of the current comment, or the data of the current processing instruction. */
    String remark() {
        if (remarkLength > Limit.longestToken(source.budget().limits())) {
            throw Limit.tokenTooLong(
                    "A comment or instruction of XML", source.budget().limits());
        }
        try {
            return events.getEventType() == XMLStreamConstants.COMMENT ? events.getText() : events.getPIData();
        } catch (WstxLazyException e) {
            throw failure(e);
        }
    }

    /** What follows {@code <!DOCTYPE} in the current event. */
    String doctype() {
        try {
            DTDInfo type = events.getDTDInfo();
            String system = type.getDTDSystemId();
            String known = type.getDTDPublicId();
            String subset = type.getDTDInternalSubset();
            return type.getDTDRootName()
                    + (known != null ? " PUBLIC " + quoted(known) : system != null ? " SYSTEM" : "")
                    + (system == null ? "" : " " + quoted(system))
                    + (subset == null || subset.isEmpty() ? "" : " [" + subset + "]");
        } catch (XMLStreamException e) {
            throw failure(e);
        }
    }

    private static String quoted(String literal) {
        return literal.contains("\"") ? "'" + literal + "'" : '"' + literal + '"';
    }

    /** Whether the start tag that is the current event also ends its element. */
    boolean isSelfClosing() {
        try {
            return events.isEmptyElement();
        } catch (XMLStreamException e) {
            throw failure(e);
        }
    }

    /** The encoding that the declaration names, unless it claims 16 or 32 bits for bytes that have 8. */
    @Nullable
    String declaredEncoding() {
        String declared = events.getCharacterEncodingScheme();
        return declared != null && charset != null && isWide(declared) && !isWide(charset.name()) ? null : declared;
    }

    private static boolean isWide(String encoding) {
        return encoding.regionMatches(true, 0, "UTF-16", 0, 6) || encoding.regionMatches(true, 0, "UTF-32", 0, 6);
    }

    /** The error for a fault of the current event. */
    InputException error(String reason) {
        return error(events.getLocation(), reason, source, characters);
    }

    private UtlxException failure(WstxLazyException e) {
        return failure((XMLStreamException) Objects.requireNonNull(e.getCause()));
    }

    private UtlxException failure(XMLStreamException e) {
        // Woodstox reports its limits with the plain class, and outside a DOCTYPE only this one is left.
        if (!(e instanceof WstxException) && e.getLocation() == null && e.getCause() == null) {
            String option = Limit.INPUT_VALUES.option();
            return new LimitException(
                    option,
                    "An XML element exceeds the limit of " + config.getMaxAttributesPerElement()
                            + " attributes; the option " + option + " raises it");
        }
        Location location = e.getLocation();
        return failure(
                e, location != null ? location : events.getLocationInfo().getCurrentLocation(), source, characters);
    }

    private static UtlxException failure(
            XMLStreamException e, @Nullable Location location, Source source, XmlCharacters characters) {
        if (e.getCause() instanceof IOException cause && !(cause instanceof CharConversionException)) {
            return source.error(cause);
        }
        if (characters.count() == 0 && e.getCause() == null) {
            return source.error("it is empty, but an XML document needs a root element");
        }
        String reason = LOCATION.matcher(
                        Wording.clip(String.valueOf(e.getMessage()).replace('\n', ' '), 240))
                .replaceFirst("");
        reason = FEATURE.matcher(reason).replaceFirst(", and nothing external is ever loaded");
        return error(location, "malformed XML: " + reason, source, characters);
    }

    /** Inside an entity, the place to name is where the document refers to it. */
    private static Location outermost(Location location) {
        Location at = location;
        while (at instanceof XMLStreamLocation2 nested && nested.getContext() != null) {
            at = nested.getContext();
        }
        return at;
    }

    private static InputException error(
            @Nullable Location location, String reason, Source source, XmlCharacters characters) {
        Location at = location == null ? null : outermost(location);
        int line = at == null ? 1 : Math.max(1, at.getLineNumber());
        int column = at == null ? 1 : Math.max(1, at.getColumnNumber());
        return source.error(characters.line(line), characters.column(line, column), reason);
    }
}
