package io.utlx.internal.schema.common;

import io.utlx.config.Limits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Finds values in a text of YAML or JSON that has been read already. It parses again, and only when it is asked. */
public final class YamlPlaces implements Places {
    /** The nodes take this many times the memory of their text. */
    private static final int OVERHEAD = 16;

    private final String text;
    private final Limits limits;
    private @Nullable List<Node> documents;

    public YamlPlaces(String text, Limits limits) {
        this.text = text;
        this.limits = limits;
    }

    @Override
    public Place of(List<Object> steps) {
        List<Node> all = documents();
        boolean indexed = all.size() > 1 && !steps.isEmpty() && steps.get(0) instanceof Number;
        int first = indexed ? ((Number) steps.get(0)).intValue() : 0;
        if (first >= all.size()) {
            return Place.UNKNOWN;
        }
        Node node = all.get(first);
        for (Object step : steps.subList(indexed ? 1 : 0, steps.size())) {
            Node next = part(node, step);
            if (next == null) {
                // It comes from a merge key.
                break;
            }
            node = next;
        }
        return node.getStartMark()
                .map(mark -> new Place(mark.getLine() + 1L, mark.getColumn() + 1L))
                .orElse(Place.UNKNOWN);
    }

    private static @Nullable Node part(Node node, Object step) {
        if (node instanceof SequenceNode sequence && step instanceof Number index) {
            return index.intValue() < sequence.getValue().size()
                    ? sequence.getValue().get(index.intValue())
                    : null;
        }
        if (!(node instanceof MappingNode mapping)) {
            return null;
        }
        Node found = null;
        for (NodeTuple member : mapping.getValue()) {
            // An index into an object is one into the collection that OData wraps.
            if (member.getKeyNode() instanceof ScalarNode key
                    && key.getValue().equals(step instanceof Number ? "value" : step)) {
                found = step instanceof Number ? part(member.getValueNode(), step) : member.getValueNode();
            }
        }
        return found;
    }

    private List<Node> documents() {
        if (documents == null) {
            List<Node> all = new ArrayList<>();
            LoadSettings settings = LoadSettings.builder()
                    .setCodePointLimit((int) (limits.maxInputBytes() / OVERHEAD))
                    .setMaxAliasesForCollections(Integer.MAX_VALUE)
                    .build();
            try {
                // JSON may be indented with tabs, and YAML may not.
                new Compose(settings)
                        .composeAllFromString(text.replace('\t', ' '))
                        .forEach(all::add);
            } catch (YamlEngineException e) {
                all.clear();
            }
            documents = all;
        }
        return documents;
    }
}
