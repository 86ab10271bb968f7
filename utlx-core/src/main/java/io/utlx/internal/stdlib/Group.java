package io.utlx.internal.stdlib;

import io.utlx.internal.stdlib.array.ArrayGroup;
import io.utlx.internal.stdlib.binary.BinaryGroup;
import io.utlx.internal.stdlib.crypto.CryptoGroup;
import io.utlx.internal.stdlib.csv.CsvGroup;
import io.utlx.internal.stdlib.date.DateGroup;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.finance.FinanceGroup;
import io.utlx.internal.stdlib.format.FormatGroup;
import io.utlx.internal.stdlib.geo.GeoGroup;
import io.utlx.internal.stdlib.json.JsonGroup;
import io.utlx.internal.stdlib.math.MathGroup;
import io.utlx.internal.stdlib.mime.MimeGroup;
import io.utlx.internal.stdlib.object.ObjectGroup;
import io.utlx.internal.stdlib.operators.OperatorsGroup;
import io.utlx.internal.stdlib.string.StringGroup;
import io.utlx.internal.stdlib.system.SystemGroup;
import io.utlx.internal.stdlib.type.TypeGroup;
import io.utlx.internal.stdlib.url.UrlGroup;
import io.utlx.internal.stdlib.xml.XmlGroup;
import io.utlx.internal.stdlib.yaml.YamlGroup;
import java.util.List;

/** The groups of built-ins. Each has a package and a reference page. */
public enum Group {
    STRING("Strings"),
    ARRAY("Arrays"),
    OBJECT("Objects"),
    MATH("Math"),
    TYPE("Types and logic"),
    OPERATORS("Operators as functions"),
    DATE("Dates and times"),
    XML("XML"),
    JSON("JSON"),
    CSV("CSV"),
    YAML("YAML"),
    FORMAT("Parsing and rendering"),
    URL("URLs"),
    MIME("MIME"),
    BINARY("Binary data"),
    CRYPTO("Cryptography and encodings"),
    FINANCE("Finance"),
    GEO("Geography"),
    SYSTEM("Logging, timers and the host");

    private final String title;

    Group(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** A switch and no field, so that no group's classes are loaded before a script needs them. */
    List<Topic> topics() {
        return switch (this) {
            case STRING -> StringGroup.topics();
            case ARRAY -> ArrayGroup.topics();
            case OBJECT -> ObjectGroup.topics();
            case MATH -> MathGroup.topics();
            case TYPE -> TypeGroup.topics();
            case OPERATORS -> OperatorsGroup.topics();
            case DATE -> DateGroup.topics();
            case XML -> XmlGroup.topics();
            case JSON -> JsonGroup.topics();
            case CSV -> CsvGroup.topics();
            case YAML -> YamlGroup.topics();
            case FORMAT -> FormatGroup.topics();
            case URL -> UrlGroup.topics();
            case MIME -> MimeGroup.topics();
            case BINARY -> BinaryGroup.topics();
            case CRYPTO -> CryptoGroup.topics();
            case FINANCE -> FinanceGroup.topics();
            case GEO -> GeoGroup.topics();
            case SYSTEM -> SystemGroup.topics();
        };
    }
}
