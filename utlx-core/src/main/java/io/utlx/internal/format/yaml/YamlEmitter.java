package io.utlx.internal.format.yaml;

import io.utlx.internal.base.shape.YamlNotation;
import io.utlx.internal.format.OutputPath;
import io.utlx.internal.format.Repertoire;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.emitter.Emitter;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;
import org.snakeyaml.engine.v2.nodes.Tag;

/** Writes documents as events for SnakeYAML Engine's emitter. */
final class YamlEmitter {
    private static final String FORMAT = "YAML";
    private static final ImplicitTuple UNTAGGED = new ImplicitTuple(true, true);

    private final Emitter emitter;
    private final YamlWriter style;
    private final FlowStyle flowStyle;
    private final OutputPath path;
    private final Repertoire repertoire;
    private int depth;

    YamlEmitter(YamlWriter style, YamlSink sink, Budget budget) {
        DumpSettings settings = DumpSettings.builder()
                .setIndent(style.indent())
                .setSplitLines(false)
                .setWidth(Integer.MAX_VALUE)
                .build();
        this.emitter = new Emitter(settings, sink);
        this.style = style;
        this.flowStyle = style.flow() ? FlowStyle.FLOW : FlowStyle.BLOCK;
        this.path = new OutputPath(budget);
        this.repertoire = new Repertoire(style.encoding());
    }

    void writeDocuments(Iterable<Value> documents) {
        emitter.emit(new StreamStartEvent());
        boolean several = documents instanceof ArrayValue;
        if (several) {
            path.enter();
        }
        long index = 0;
        for (Value document : documents) {
            if (several) {
                path.at(index++);
            }
            emitter.emit(new DocumentStartEvent(false, Optional.empty(), Map.of()));
            write(document, true);
            emitter.emit(new DocumentEndEvent(false));
        }
        emitter.emit(new StreamEndEvent());
    }

    /** Writes a value, which may be the last thing in the document. */
    private void write(Value value, boolean last) {
        YamlNotation notation = YamlNotation.in(value.provenance());
        if (value instanceof ObjectValue object) {
            writeObject(style.elements().of(object), notation, last);
        } else if (value instanceof ArrayValue array) {
            writeArray(array, notation, last);
        } else if (value instanceof XmlElement element) {
            write(style.elements().of(element), last);
        } else if (value instanceof NumberValue) {
            writeWord(value.text(), notation);
        } else if (value instanceof BooleanValue flag) {
            writeWord(Boolean.toString(flag.value()), notation);
        } else if (value.isNull()) {
            writeWord("null", notation);
        } else if (value.isScalar()) {
            String text = value.text();
            // Whoever trims the document would take the final line feed of a block at its end.
            writeString(text, notation, !style.flow() && !(last && text.endsWith("\n")));
        } else {
            throw path.error(FORMAT, "it is a function; call it, or leave it out");
        }
    }

    private void writeObject(ObjectValue object, YamlNotation notation, boolean last) {
        Optional<String> tag = tagOf(notation);
        path.enter();
        depth++;
        emitter.emit(new MappingStartEvent(Optional.empty(), tag, tag.isEmpty(), flowStyle));
        for (int i = 0; i < object.size(); i++) {
            path.at(object.key(i));
            writeString(object.key(i), notation.ofKey(object.key(i)), false);
            write(object.value(i), last && i == object.size() - 1);
        }
        emitter.emit(new MappingEndEvent());
        depth--;
        path.leave();
    }

    private void writeArray(ArrayValue array, YamlNotation notation, boolean last) {
        Optional<String> tag = tagOf(notation);
        path.enter();
        depth++;
        emitter.emit(new SequenceStartEvent(Optional.empty(), tag, tag.isEmpty(), flowStyle));
        Iterator<Value> elements = array.iterator();
        for (long index = 0; elements.hasNext(); index++) {
            path.at(index);
            Value element = elements.next();
            write(element, last && !elements.hasNext());
        }
        emitter.emit(new SequenceEndEvent());
        depth--;
        path.leave();
    }

    /** A number, a boolean or null. Null can be spelt as nothing only inside a block. */
    private void writeWord(String usual, YamlNotation notation) {
        String spelling = notation.spelling();
        boolean asUsual = spelling == null || (spelling.isEmpty() && (style.flow() || depth == 0));
        scalar(asUsual ? usual : Objects.requireNonNull(spelling), ScalarStyle.PLAIN, notation);
    }

    private void writeString(String text, YamlNotation notation, boolean mayBeBlock) {
        repertoire.check(text, path, FORMAT);
        ScalarStyle usual = styleOf(text, mayBeBlock);
        boolean bare = usual == ScalarStyle.SINGLE_QUOTED && notation.spelling() != null && !text.isEmpty();
        scalar(text, bare ? ScalarStyle.PLAIN : usual, notation);
    }

    private static Optional<String> tagOf(YamlNotation notation) {
        return Optional.ofNullable(notation.tag()).map(Tags::escaped);
    }

    /** The style to ask for. The emitter falls back on quotes where the syntax demands them. */
    private static ScalarStyle styleOf(String text, boolean mayBeBlock) {
        boolean lines = false;
        for (int i = 0; i < text.length(); i++) {
            if (YamlSink.needsEscape(text.charAt(i))) {
                return ScalarStyle.DOUBLE_QUOTED;
            }
            lines |= text.charAt(i) == '\n';
        }
        if (lines) {
            // Readers disagree about the indentation of a block that starts with white space.
            return mayBeBlock && text.charAt(0) > ' ' ? ScalarStyle.LITERAL : ScalarStyle.DOUBLE_QUOTED;
        }
        return Lookalikes.includes(text) ? ScalarStyle.SINGLE_QUOTED : ScalarStyle.PLAIN;
    }

    private void scalar(String text, ScalarStyle scalarStyle, YamlNotation notation) {
        if (notation.tag() != null) {
            emitter.emit(new ScalarEvent(Optional.empty(), tagOf(notation), new PlainWithTag(), text, scalarStyle));
            return;
        }
        // The tag is not written. Without one, the emitter starts a document that is just '' with "---".
        Optional<String> tag = text.isEmpty() ? Optional.of(Tag.STR.getValue()) : Optional.empty();
        emitter.emit(new ScalarEvent(Optional.empty(), tag, UNTAGGED, text, scalarStyle));
    }

    /**
     * The emitter asks one question twice: to allow a plain scalar, and then to leave out its tag. With one answer to
     * both it would quote every tagged scalar, and so make a string of {@code !Port 80}.
     */
    private static final class PlainWithTag extends ImplicitTuple {
        private int asked;

        PlainWithTag() {
            super(false, false);
        }

        @Override
        public boolean canOmitTagInPlainScalar() {
            return asked++ == 0;
        }
    }
}
