package io.utlx.internal.stdlib.format;

import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Views;
import io.utlx.internal.format.xml.write.XmlStyle;
import io.utlx.internal.format.xml.write.XmlWriter;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.declare.Documents;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.EditedElement;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import io.utlx.udm.XmlName;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A value as XML in which an array is an element around its items. The value is reshaped so that the XML writer gives
 * that: it puts one wrapper around an array of one-member objects.
 */
final class XmlFragment {
    private final Budget budget;

    private XmlFragment(Budget budget) {
        this.budget = budget;
    }

    static String of(Value value, @Nullable String rootName, int indent, Run run) {
        run.budget().reserveText(indent);
        XmlFragment fragment = new XmlFragment(run.budget());
        XmlWriter writer = new XmlWriter(XmlStyle.fragment(indent));
        Value content = isElement(value) ? ArrayValue.of(value) : value;
        List<Value> parts;
        if (rootName != null) {
            parts = List.of(member(rootName, fragment.content(content, 1)));
        } else {
            parts = content instanceof ArrayValue array
                    ? fragment.items(array, 1)
                    : List.of(fragment.content(value, 1));
        }
        StringJoiner text = new StringJoiner("\n");
        for (Value part : parts) {
            text.add(Documents.render(writer, part, run));
            run.budget().reserveText(text.length());
        }
        return text.toString();
    }

    private Value content(Value value, int depth) {
        if (value instanceof ArrayValue array) {
            return array.isEmpty() ? StringValue.EMPTY : ArrayValue.copyOf(items(array, depth));
        }
        if (value instanceof ObjectValue object && !Views.isElement(object)) {
            budget.checkDepth(depth);
            ObjectValue.Builder members = ObjectValue.builder();
            for (int i = 0; i < object.size(); i++) {
                String key = object.key(i);
                Value member = object.value(i);
                members.put(key, key.startsWith("@") || repeats(key, member) ? member : content(member, depth + 1));
            }
            return budget.charge(members.build());
        }
        // The writer gives an empty string a start and an end tag.
        return value.isNull() && !(value instanceof XmlElement) ? StringValue.EMPTY : value;
    }

    /** Whether this is an XML element that occurs several times under the name of its key. */
    private static boolean repeats(String key, Value member) {
        return member instanceof ArrayValue array
                && !array.isEmpty()
                && array.asList().stream()
                        .allMatch(item -> isElement(item)
                                && (key.equals(nameOf(item).qualified())
                                        || key.equals(nameOf(item).local())));
    }

    /** An edited document is not one: its members say what its root is. */
    private static boolean isElement(Value value) {
        return Views.isElement(value)
                && !(value instanceof EditedElement edited && edited.source().isDocument());
    }

    private static XmlName nameOf(Value element) {
        return Objects.requireNonNull(EditedElement.sourceOf(element)).root().name();
    }

    private List<Value> items(ArrayValue array, int depth) {
        budget.checkDepth(depth);
        List<Value> items = new ArrayList<>();
        for (Value item : array) {
            items.add(budget.charge(
                    isElement(item)
                            ? member(
                                    nameOf(item).qualified(),
                                    item instanceof XmlElement element ? element.root() : item)
                            : member("item", content(item, depth + 1))));
        }
        return items;
    }

    private static Value member(String key, Value value) {
        return ObjectValue.builder().put(key, value).build();
    }
}
