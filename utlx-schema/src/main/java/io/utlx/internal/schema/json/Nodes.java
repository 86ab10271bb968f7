package io.utlx.internal.schema.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.utlx.internal.format.ElementMembers;
import io.utlx.internal.format.TextType;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.math.BigDecimal;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Values as the nodes that the validator takes. */
final class Nodes {
    /** The validator compares all other kinds of number as doubles or longs somewhere. */
    private static final class ExactNumber extends DecimalNode {
        private static final long serialVersionUID = 1L;

        ExactNumber(BigDecimal value) {
            super(value);
        }

        @Override
        public boolean isIntegralNumber() {
            return canConvertToExactIntegral();
        }
    }

    private Nodes() {}

    static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    static ArrayNode array() {
        return JsonNodeFactory.instance.arrayNode();
    }

    static JsonNode number(BigDecimal number) {
        return new ExactNumber(number);
    }

    /** The value as JSON output would have it. */
    static JsonNode of(Value given, int depth, Budget budget) {
        budget.checkDepth(depth);
        Value value = given instanceof XmlElement element ? ElementMembers.TEXT.of(element) : given;
        if (value instanceof ArrayValue elements) {
            ArrayNode array = array();
            elements.forEach(element -> array.add(of(element, depth + 1, budget)));
            return array;
        }
        if (value instanceof ObjectValue whole) {
            ObjectValue members = whole.origin() == ObjectValue.Origin.ODATA ? whole.properties() : whole;
            ObjectNode object = object();
            for (int i = 0; i < members.size(); i++) {
                object.set(members.key(i), of(members.value(i), depth + 1, budget));
            }
            return object;
        }
        if (value instanceof NumberValue number) {
            return number(number.decimalValue());
        }
        if (value instanceof BooleanValue flag) {
            return BooleanNode.valueOf(flag.value());
        }
        return value.isNull() || !value.isScalar() ? NullNode.instance : TextNode.valueOf(value.text());
    }

    /** The text of a cell as the first of these types that it can be. */
    static JsonNode ofCell(Value cell, Set<String> types, Budget budget) {
        if (!cell.isScalar() || cell.isNull()) {
            return of(cell, 0, budget);
        }
        String number = types.contains("integer") ? TextType.canonical(cell.text()) : null;
        if (number != null && budget.admitsNumber(number)) {
            return number(new BigDecimal(number));
        }
        if (types.contains("boolean") && cell.text().matches("(?i)true|false")) {
            return BooleanNode.valueOf(Boolean.parseBoolean(cell.text()));
        }
        return TextNode.valueOf(cell.text());
    }

    /** A scalar as a value; null for any other node. */
    static @Nullable Value scalar(JsonNode node) {
        if (node.isNumber()) {
            return NumberValue.of(node.decimalValue());
        }
        return node.isBoolean()
                ? BooleanValue.of(node.booleanValue())
                : node.isTextual() ? StringValue.of(node.asText()) : null;
    }
}
