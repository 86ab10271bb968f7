package io.utlx.internal.format.yaml;

import io.utlx.error.InputException;
import io.utlx.internal.base.shape.Provenance;
import io.utlx.internal.format.Source;
import io.utlx.udm.ArrayInternals;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/** Reads the documents of a YAML text. */
public final class YamlReader {
    private YamlReader() {}

    /**
     * The value of each document that has content.
     *
     * @throws InputException if the text is malformed, or holds what no value can
     */
    public static List<Value> documents(String text, Source source) {
        YamlEvents events = new YamlEvents(text, source);
        YamlValues values = new YamlValues(events, source);
        List<Value> documents = new ArrayList<>();
        for (Event event = events.next(); event.getEventId() != Event.ID.StreamEnd; event = events.next()) {
            if (event instanceof NodeEvent root && !isEmpty(root)) {
                documents.add(values.document(root));
            }
        }
        return documents;
    }

    /** Null for no document, the value of one, or an array of several, which may be marked to stay separate. */
    public static Value valueOf(List<Value> documents, boolean separate) {
        if (documents.size() < 2) {
            return documents.isEmpty() ? Value.NULL : documents.get(0);
        }
        ArrayValue several = ArrayValue.copyOf(documents);
        return separate ? ArrayInternals.with(several, Provenance.Mark.YAML_DOCUMENTS) : several;
    }

    /** Whether the text is YAML, even if it holds what no value can, such as {@code .inf}. */
    public static boolean isWellFormed(String text, Source source) {
        Set<String> anchors = new HashSet<>();
        int depth = 0;
        try {
            YamlEvents events = new YamlEvents(text, source);
            for (Event event = events.next(); event.getEventId() != Event.ID.StreamEnd; event = events.next()) {
                switch (event.getEventId()) {
                    case DocumentStart -> anchors = new HashSet<>();
                    case MappingStart, SequenceStart -> source.meter().checkDepth(++depth);
                    case MappingEnd, SequenceEnd -> depth--;
                    default -> {}
                }
                if (event instanceof NodeEvent node && node.getAnchor().isPresent()) {
                    source.meter().countValues(1);
                    if (anchors.add(node.getAnchor().get().getValue()) && event instanceof AliasEvent) {
                        return false;
                    }
                }
            }
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    private static boolean isEmpty(NodeEvent root) {
        return root instanceof ScalarEvent scalar
                && scalar.isPlain()
                && scalar.getValue().isEmpty()
                && scalar.getTag().isEmpty();
    }
}
