package io.utlx.internal.format.xml.read;

import com.ctc.wstx.api.ReaderConfig;
import com.ctc.wstx.dtd.DTDSubset;
import com.ctc.wstx.ent.EntityDecl;
import com.ctc.wstx.ent.IntEntity;
import com.ctc.wstx.exc.WstxException;
import com.ctc.wstx.exc.WstxParsingException;
import com.ctc.wstx.io.WstxInputSource;
import io.utlx.config.Limits;
import io.utlx.internal.format.Source;
import io.utlx.internal.limit.InputMeter;
import io.utlx.internal.limit.Limit;
import javax.xml.stream.XMLResolver;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/** Reads a DOCTYPE, and holds its entities to the limits: in number, in depth, and in the size of what they become. */
final class Doctype {
    /** Declarations take much more memory than their text. */
    private static final int CHARACTERS_PER_VALUE = 2;

    private final Source source;
    private final InputMeter meter;
    private final Limits limits;
    private final ReaderConfig config;
    private final XmlCharacters characters;
    private long counted;
    private long expansions;

    Doctype(Source source, ReaderConfig config, XmlCharacters characters) {
        this.source = source;
        this.meter = source.meter();
        this.limits = source.budget().limits();
        this.config = config;
        this.characters = characters;
        this.counted = characters.count();
    }

    void read(XMLStreamReader2 events) throws XMLStreamException {
        // What entities become inside the DOCTYPE cannot be measured. Without nesting, none is longer than the input.
        config.setMaxEntityDepth(1);
        limitBySize();
        characters.onRead(this::limitBySize);
        Object declarations = declarations(events);
        characters.onRead(null);
        config.setMaxEntityDepth(Integer.MAX_VALUE);
        config.setMaxEntityCount(Long.MAX_VALUE);
        if (declarations instanceof DTDSubset subset && subset.getGeneralEntityMap() != null) {
            subset.getGeneralEntityMap()
                    .replaceAll((name, entity) -> entity.isExternal() ? entity : new Metered(entity));
        }
    }

    private void limitBySize() {
        meter.countValues((characters.count() - counted) / CHARACTERS_PER_VALUE);
        counted = characters.count();
        config.setMaxEntityCount(Math.min(limits.maxEntityExpansions(), limits.maxInputBytes() / counted));
    }

    private @Nullable Object declarations(XMLStreamReader2 events) throws XMLStreamException {
        try {
            return events.getDTDInfo().getProcessedDTDSchema();
        } catch (WstxException e) {
            throw e;
        } catch (XMLStreamException limit) {
            // Woodstox tells its limits apart by nothing but their wording.
            if (String.valueOf(limit.getMessage()).contains("count")) {
                boolean byNumber = config.getMaxEntityCount() == limits.maxEntityExpansions();
                throw meter.exceeded(byNumber ? Limit.ENTITY_EXPANSIONS : Limit.INPUT_BYTES);
            }
            throw new WstxParsingException(
                    "the DOCTYPE exceeds the limit on nesting in its own declarations", events.getLocation());
        }
    }

    private final class Metered extends IntEntity {
        Metered(EntityDecl entity) {
            super(entity.getLocation(), entity.getName(), null, entity.getReplacementChars(), entity.getLocation());
        }

        @Override
        public WstxInputSource expand(WstxInputSource parent, XMLResolver resolver, ReaderConfig own, int version) {
            if (++expansions > limits.maxEntityExpansions()) {
                throw meter.exceeded(Limit.ENTITY_EXPANSIONS);
            }
            meter.checkDepth(parent.getEntityDepth() + 1);
            meter.countBytes(getReplacementTextLength());
            source.budget().tick(1 + (getReplacementTextLength() >> 3));
            return super.expand(parent, resolver, own, version);
        }
    }
}
