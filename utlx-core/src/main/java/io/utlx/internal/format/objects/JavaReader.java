package io.utlx.internal.format.objects;

import com.fasterxml.jackson.core.TreeNode;
import com.fasterxml.jackson.core.io.NumberOutput;
import io.utlx.error.InputException;
import io.utlx.error.UtlxException;
import io.utlx.internal.base.Wording;
import io.utlx.internal.format.Codec;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.Source;
import io.utlx.internal.format.json.JsonCodec;
import io.utlx.internal.format.xml.XmlCodec;
import io.utlx.internal.limit.Limit;
import io.utlx.udm.BinaryValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.StringInternals;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.BaseStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** Walks the objects of one input. It knows the JDK's types itself, and leaves only the host's own to Jackson. */
final class JavaReader {
    /** A BigDecimal is spelled with an exponent only where it would need more zeros than these. */
    private static final int PLAIN_ZEROS = 20;

    private static final List<Class<?>> WRAPPERS = List.of(
            Value.class,
            ValueView.class,
            Optional.class,
            OptionalInt.class,
            OptionalLong.class,
            OptionalDouble.class,
            Node.class,
            NodeList.class);
    private static final List<Class<?>> READ_ONCE = List.of(InputStream.class, Reader.class, BaseStream.class);

    private final Source source;
    private final boolean keepsOffsets;
    private final ValueAssembler assembler;
    private final BeanMapper beans;

    JavaReader(Source source, BeanMapper beans, boolean keepsOffsets) {
        this.keepsOffsets = keepsOffsets;
        this.beans = beans;
        this.source = source;
        this.assembler = new ValueAssembler(source);
    }

    /** Whether Jackson, which would fail on this type or misread it, must hand it back from inside a bean. */
    static boolean insistsOn(Class<?> type) {
        return JavaTimes.isTime(type)
                || isAnyOf(WRAPPERS, type)
                || isAnyOf(READ_ONCE, type)
                || isAnyOf(JdbcObjects.TYPES, type)
                || Jackson3Trees.of(type) != null
                || HostClasses.runsRoutes(type);
    }

    private static boolean isAnyOf(List<Class<?>> bases, Class<?> type) {
        for (Class<?> base : bases) {
            if (base.isAssignableFrom(type)) {
                return true;
            }
        }
        return false;
    }

    Value read(@Nullable Object object) {
        try {
            add(object);
        } catch (UtlxException e) {
            throw e;
        } catch (RuntimeException e) {
            // The host's own code ran: an iterator, or a collection that loads lazily.
            throw assembler.error(assembler.depth(), "", Wording.clip(e.toString(), 200), e);
        }
        return assembler.result();
    }

    ValueAssembler assembler() {
        return assembler;
    }

    void add(@Nullable Object object) {
        Value value = object == null ? Value.NULL : whole(object);
        if (value != null) {
            assembler.add(value);
        } else if (object instanceof Map<?, ?> map) {
            addEntries(map, map.entrySet());
        } else if (object instanceof Collection<?> collection) {
            addElements(collection, collection.iterator());
        } else if (object != null) {
            addRare(object);
        }
    }

    /** Adds the value of JSON text that a bean holds. */
    void addJson(String json) {
        addParsed(new JsonCodec(false), json);
    }

    void addXml(String xml) {
        addParsed(new XmlCodec(), xml);
    }

    /** The error for one of Camel's own objects. */
    InputException noData(Object object) {
        return assembler.error("it is a " + object.getClass().getTypeName()
                + ", which is Camel's own and no data; pass what it holds instead, such as its body");
    }

    private void addRare(Object object) {
        Jackson3Trees trees = Jackson3Trees.of(object.getClass());
        if (trees != null) {
            trees.write(object, this);
        } else if (HostClasses.runsRoutes(object.getClass())) {
            throw noData(object);
        } else if (isAnyOf(JdbcObjects.TYPES, object.getClass())) {
            JdbcObjects.write(object, this, source);
        } else if (object instanceof Optional<?> optional) {
            add(optional.orElse(null));
        } else if (object.getClass().isArray()) {
            addIndexed(object, Array.getLength(object), i -> Array.get(object, i));
        } else if (object instanceof Node node) {
            addNode(node);
        } else if (object instanceof NodeList nodes) {
            addIndexed(nodes, nodes.getLength(), nodes::item);
        } else if (object instanceof Iterable<?> elements
                && !(object instanceof TreeNode)
                && !HostClasses.needsJackson(object.getClass())) {
            addElements(elements, elements.iterator());
        } else if (isAnyOf(READ_ONCE, object.getClass())) {
            throw assembler.error("it is a " + object.getClass().getTypeName()
                    + ", which can be read only once; pass its content instead");
        } else {
            (object instanceof TreeNode ? BeanMapper.DEFAULT : beans).write(object, this);
        }
    }

    void addEntries(Object owner, Iterable<?> entries) {
        assembler.start(false, owner);
        for (Object each : entries) {
            Map.Entry<?, ?> entry = (Map.Entry<?, ?>) each;
            assembler.key(entry.getKey() instanceof String key ? key : keyText(entry.getKey()));
            add(entry.getValue());
        }
        assembler.end();
    }

    private String keyText(@Nullable Object key) {
        Value value = key == null
                ? Value.NULL
                : key instanceof Enum ? new JavaReader(source, beans, keepsOffsets).read(key) : whole(key);
        if (value == null || value.isNull() || !value.isScalar()) {
            String found = key == null ? "null" : "a " + key.getClass().getTypeName();
            throw assembler.error(assembler.depth() - 1, "", "a key of this map is " + found + ", not a scalar", null);
        }
        return value.text();
    }

    private void addIndexed(Object owner, int size, IntFunction<@Nullable Object> element) {
        addElements(owner, IntStream.range(0, size).mapToObj(element).iterator());
    }

    void addElements(Object owner, Iterator<?> elements) {
        assembler.start(true, owner);
        while (elements.hasNext()) {
            add(elements.next());
        }
        assembler.end();
    }

    private void addNode(Node node) {
        if (DomText.isDocument(node)) {
            addXml(DomText.of(node, source));
        } else if (node.getNodeType() == Node.DOCUMENT_FRAGMENT_NODE) {
            NodeList children = node.getChildNodes();
            addIndexed(node, children.getLength(), children::item);
        } else {
            String text = node.getTextContent();
            assembler.add(text == null ? Value.NULL : StringInternals.untyped(counted(text)));
        }
    }

    private void addParsed(Codec codec, String text) {
        Source part = source.with(counted(text));
        try {
            assembler.add(
                    codec.reader(Options.none(), Projection.ALL_WITH_PARENTS).read(part));
        } catch (InputException e) {
            throw assembler.error(e.reason());
        } catch (IOException e) {
            throw source.error(e);
        }
        source.meter().countValues(part.meter().values());
    }

    /** The value of an object that needs no walk; null for any other. */
    private @Nullable Value whole(Object object) {
        if (object instanceof String text) {
            return StringValue.of(counted(text));
        }
        if (object instanceof Number number) {
            return number(number);
        }
        if (object instanceof Boolean flag) {
            return BooleanValue.of(flag);
        }
        if (object instanceof ValueView view) {
            return view.value();
        }
        return object instanceof Map || object instanceof Collection ? null : rareWhole(object);
    }

    private @Nullable Value rareWhole(Object object) {
        if (object instanceof Value value) {
            return value;
        }
        if (object instanceof byte[] bytes) {
            source.meter().countBytes(bytes.length);
            return BinaryValue.of(bytes);
        }
        if (object instanceof Enum<?> constant) {
            return HostClasses.needsJackson(constant.getDeclaringClass()) ? null : StringValue.of(constant.name());
        }
        if (object instanceof char[] characters) {
            return whole(new String(characters));
        }
        if (object instanceof CharSequence
                || object instanceof Character
                || object instanceof UUID
                || object instanceof URI
                || object instanceof Path) {
            return whole(object.toString());
        }
        if (object instanceof OptionalInt number) {
            return number.isPresent() ? NumberValue.of(number.getAsInt()) : Value.NULL;
        }
        if (object instanceof OptionalLong number) {
            return number.isPresent() ? NumberValue.of(number.getAsLong()) : Value.NULL;
        }
        if (object instanceof OptionalDouble number) {
            return number.isPresent() ? number(number.getAsDouble()) : Value.NULL;
        }
        return JavaTimes.valueOf(object, keepsOffsets);
    }

    private @Nullable Value number(Number number) {
        if (number instanceof Integer || number instanceof Long || number instanceof Short || number instanceof Byte) {
            return NumberValue.of(number.longValue());
        }
        if (number instanceof BigDecimal decimal) {
            return decimal(decimal);
        }
        if (number instanceof BigInteger whole) {
            return decimal(new BigDecimal(whole));
        }
        if (!(number instanceof Double || number instanceof Float)) {
            return null;
        }
        if (!Double.isFinite(number.doubleValue())) {
            throw assembler.error("it is " + number + ", and numbers must be finite");
        }
        // Widening would turn 0.1f into 0.10000000149011612.
        return NumberValue.of(
                number instanceof Float single
                        ? Double.parseDouble(NumberOutput.toString(single.floatValue(), true))
                        : number.doubleValue());
    }

    private Value decimal(BigDecimal number) {
        // A digit has fewer than four bits, and spelling a huge number takes long.
        if (number.unscaledValue().bitLength() / 4 > source.budget().limits().maxNumberDigits()) {
            throw source.meter().exceeded(Limit.NUMBER_DIGITS);
        }
        boolean plain = number.scale() >= -PLAIN_ZEROS && number.scale() <= number.precision() + PLAIN_ZEROS;
        String text = plain ? number.toPlainString() : number.toString();
        source.budget().checkNumber(text);
        return NumberValue.spelled(counted(text));
    }

    private String counted(String text) {
        source.meter().countBytes(text.length());
        return text;
    }
}
