package io.utlx.internal.schema.usdl;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names that a format has for built-in types, and what each reads as. */
public final class Vocabulary {
    /** The package of proto's well-known types. */
    public static final String WELL_KNOWN = "google.protobuf.";

    public static final Vocabulary XSD = new Vocabulary("xs:", scalar -> scalar.xsd)
            .reads(Scalar.STRING, "string normalizedString token language Name NCName ID IDREF IDREFS ENTITY ENTITIES")
            .reads(Scalar.STRING, "NMTOKEN NMTOKENS anyURI QName NOTATION anySimpleType anyAtomicType dateTimeStamp")
            .reads(Scalar.STRING, "duration dayTimeDuration yearMonthDuration gYear gYearMonth gMonth gMonthDay gDay")
            .reads(Scalar.BOOLEAN, "boolean")
            .reads(Scalar.INTEGER, "int short byte unsignedShort unsignedByte")
            .reads(Scalar.INTEGER_64, "integer positiveInteger negativeInteger nonPositiveInteger nonNegativeInteger")
            .reads(Scalar.INTEGER_64, "unsignedInt")
            .reads(Scalar.LONG, "long unsignedLong")
            .reads(Scalar.NUMBER, "float")
            .reads(Scalar.DOUBLE, "double")
            .reads(Scalar.DECIMAL, "decimal")
            .reads(Scalar.BINARY, "base64Binary hexBinary")
            .reads(Scalar.DATE, "date")
            .reads(Scalar.TIME, "time")
            .reads(Scalar.DATETIME, "dateTime")
            .reads(Scalar.ANY, "anyType");

    public static final Vocabulary PROTO = new Vocabulary("", scalar -> scalar.proto)
            .reads(Scalar.STRING, "string")
            .reads(Scalar.BOOLEAN, "bool")
            .reads(Scalar.INTEGER, "int32 uint32 sint32 fixed32 sfixed32")
            .reads(Scalar.INTEGER_64, "int64 uint64 sint64 fixed64 sfixed64")
            .reads(Scalar.NUMBER_64, "double")
            .reads(Scalar.FLOAT, "float")
            .reads(Scalar.BINARY, "bytes")
            .reads(Scalar.DATETIME, WELL_KNOWN + "Timestamp")
            .reads(Scalar.ANY, WELL_KNOWN + "Value")
            .reads(Scalar.OBJECT, WELL_KNOWN + "Struct")
            .reads(Scalar.ARRAY, WELL_KNOWN + "ListValue");

    public static final Vocabulary EDM = new Vocabulary("Edm.", scalar -> scalar.edm)
            .reads(Scalar.STRING, "String Guid Duration")
            .reads(Scalar.BOOLEAN, "Boolean")
            .reads(Scalar.INTEGER, "Byte SByte Int16 Int32")
            .reads(Scalar.INTEGER_64, "Int64")
            .reads(Scalar.NUMBER, "Single")
            .reads(Scalar.NUMBER_64, "Double")
            .reads(Scalar.DECIMAL, "Decimal")
            .reads(Scalar.BINARY, "Binary Stream")
            .reads(Scalar.DATE, "Date")
            .reads(Scalar.TIME, "TimeOfDay Time")
            .reads(Scalar.DATETIME, "DateTimeOffset DateTime")
            .reads(Scalar.ANY, "Untyped " + shapes("Geography") + " " + shapes("Geometry"));

    public static final Vocabulary TABLE = new Vocabulary("", scalar -> scalar.table)
            .reads(Scalar.STRING, "string year yearmonth duration geopoint list")
            .reads(Scalar.BOOLEAN, "boolean")
            .reads(Scalar.INTEGER_64, "integer")
            .reads(Scalar.NUMBER_64, "number")
            .reads(Scalar.DATE, "date")
            .reads(Scalar.TIME, "time")
            .reads(Scalar.DATETIME, "datetime")
            .reads(Scalar.ANY, "any")
            .reads(Scalar.OBJECT, "object geojson")
            .reads(Scalar.ARRAY, "array");

    private final String prefix;
    private final Function<Scalar, String> usual;
    private final Map<String, Scalar> scalars = new HashMap<>();

    private Vocabulary(String prefix, Function<Scalar, String> usual) {
        this.prefix = prefix;
        this.usual = usual;
    }

    private Vocabulary reads(Scalar scalar, String names) {
        for (String name : names.split(" ", -1)) {
            scalars.put(prefix + name, scalar);
        }
        return this;
    }

    private static String shapes(String family) {
        return Stream.of(
                        "",
                        "Point",
                        "LineString",
                        "Polygon",
                        "MultiPoint",
                        "MultiLineString",
                        "MultiPolygon",
                        "Collection")
                .map(shape -> family + shape)
                .collect(Collectors.joining(" "));
    }

    /** What a {@code %type} that is no key of {@code %types} stands for, or null. */
    static @Nullable TypeRef builtIn(String name) {
        Scalar scalar = Scalar.named(name);
        if (scalar != null) {
            return TypeRef.of(scalar);
        }
        String inXsd = name.replaceFirst("^(xsd?:)?", "xs:");
        if (XSD.has(inXsd)) {
            return XSD.read(inXsd);
        }
        if (PROTO.has(name)) {
            return PROTO.read(name);
        }
        return name.startsWith(WELL_KNOWN) ? TypeRef.foreign(name) : null;
    }

    /** Whether the values of this type of proto need more than 32 bits where there is a sign. */
    static boolean isUnsigned32(@Nullable String name) {
        return "uint32".equals(name) || "fixed32".equals(name);
    }

    public boolean has(String name) {
        return scalars.containsKey(name);
    }

    /** The type of that name; a string if there is none. */
    public TypeRef read(String name) {
        Scalar scalar = scalars.getOrDefault(name, Scalar.STRING);
        boolean proto = this == PROTO;
        TypeRef type = proto && scalar == Scalar.BINARY ? new TypeRef("bytes", scalar) : TypeRef.of(scalar);
        if (proto && scalar == Scalar.INTEGER) {
            type.size = Integer.SIZE;
        }
        if (this == EDM || !usual.apply(scalar).equals(name)) {
            type.schemaType = name;
        }
        return type;
    }

    /** The type's {@code %schemaType} as long as that still reads as it, else the usual name. */
    public String write(Resolved type) {
        String wanted = type.schemaType();
        Scalar readAs = scalars.get(wanted);
        boolean stillHolds = readAs != null
                && readAs.word.equals(type.scalar().word)
                && (readAs.isWide() || !type.scalar().isWide() || isUnsigned32(wanted));
        return wanted != null && stillHolds ? wanted : usual.apply(type.scalar());
    }
}
