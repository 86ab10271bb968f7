package io.utlx.internal.dialect;

import static io.utlx.config.Dialect.REFERENCE;
import static io.utlx.config.Dialect.STRICT;

import io.utlx.config.Dialect;
import io.utlx.config.NumberMode;

/**
 * The one table of what the dialects change. The standard dialect follows none of these rules. Code never asks which
 * dialect it runs in, only whether a rule holds: {@code run.follows(rule)}, {@code options.follows(rule)}.
 */
public enum Rule {
    /** {@code +} concatenates when either side is a string. */
    PLUS_JOINS_TEXT(REFERENCE),
    /** Arithmetic converts a string that spells a number. */
    ARITHMETIC_READS_STRINGS(REFERENCE),
    /** {@code |>} binds looser than {@code if} and {@code else}. */
    PIPE_ENDS_IF(REFERENCE),

    /** A mistake that the checker is sure of is a compile error, where it is otherwise a warning. */
    MISTAKES_ARE_ERRORS(STRICT),

    /** Arithmetic is decimal, unless {@code numbers} says otherwise. */
    DECIMAL_BY_DEFAULT(STRICT),
    /** Literals, {@code + - *}, negation and {@code sum} keep their decimals: {@code 19.90 * 3} is 59.70. */
    KEEPS_DECIMALS(STRICT),
    /** Every tie rounds away from zero, and {@code round(x, n)} gives exactly n decimals. */
    ROUNDS_AWAY_FROM_ZERO(STRICT),

    /** A date-time keeps its offset, where it otherwise becomes UTC. */
    KEEPS_OFFSETS(STRICT),
    /** {@code addHours}, {@code addMinutes} and {@code addSeconds} add a fraction, where they otherwise drop it. */
    ADDS_FRACTIONS_OF_TIME(STRICT),

    /** {@code replace} is literal, in search and replacement. */
    REPLACES_LITERALLY(STRICT),
    /** Zeros go after the minus sign of any string that spells a number. */
    PADS_STRINGS_AFTER_THE_SIGN(STRICT),
    /** What does not fit an encoding is an error, where it is otherwise {@code ?} or U+FFFD. */
    REFUSES_WHAT_AN_ENCODING_LACKS(STRICT),

    /** Grouping and lookups go by {@code ==}, not by a key's text. */
    GROUPS_BY_EQUALITY(STRICT),
    /** Null and empty untyped text match nothing as keys, sort as null and count in no average. */
    EMPTY_KEYS_ARE_MISSING(STRICT),
    /** Asking the truth of a failed verification's object is an error, where it is otherwise truthy. */
    REFUSES_TRUTH_OF_FAILED_VERIFICATION(STRICT),

    /** A result of {@code mapEntries} that has members, but neither {@code key} nor {@code value}, is an error. */
    REFUSES_UNKNOWN_ENTRIES(STRICT),
    /** A name in {@code hasKey}, {@code setPath} or after a spread finds what {@code .name} finds. */
    NAMES_FIND_WHAT_STEPS_FIND(STRICT),
    /** The {@code length} of one XML element with children is 1. */
    ELEMENT_HAS_LENGTH_ONE(STRICT),
    /** {@code deepMerge} joins XML elements of one name when either side has several. */
    MERGES_ONE_WITH_SEVERAL(STRICT),

    /** An array in XML output repeats its element, unless {@code wrapArrays} says otherwise. */
    ARRAYS_REPEAT_THEIR_ELEMENT(STRICT),
    /** A namespace that the script declares wins over a copied one, and copied descendants move into it. */
    DECLARED_NAMESPACES_WIN(STRICT),
    /** Copied XML is written as it was read, with its layout, comments, instructions, CDATA and DOCTYPE. */
    COPIES_XML_AS_READ(STRICT),
    /** A copied element with children keeps its descendants' attributes in JSON and YAML. */
    COPIES_KEEP_ATTRIBUTES(STRICT),
    /** A part of a split that is an element keeps its attributes without children too, and stays it as text. */
    PARTS_STAY_ELEMENTS(STRICT),

    /** Several YAML documents that are passed through stay separate. */
    KEEPS_YAML_DOCUMENTS(STRICT),

    /** A schema that cannot be loaded is an error, and a message that does not match its schema fails by default. */
    SCHEMAS_ARE_BINDING(STRICT),
    /** An input's XML Schema says which texts are strings, numbers and booleans, and which elements are arrays. */
    SCHEMAS_REPLACE_GUESSING(STRICT),
    /** A step to a column that a CSV header lacks is an error. */
    REFUSES_UNKNOWN_COLUMNS(STRICT),
    /** A CSV table without rows keeps its header. */
    EMPTY_TABLES_KEEP_THEIR_HEADER(STRICT),
    /** A last CSV row that reads as a total is an error, unless {@code footerRows} is written. */
    REFUSES_TOTAL_ROWS(STRICT),
    /** {@code regionalFormat} writes only another decimal mark, and reads no number in another format. */
    REGIONAL_FORMAT_IS_EXACT(STRICT);

    private final Dialect dialect;

    Rule(Dialect dialect) {
        this.dialect = dialect;
    }

    /** The arithmetic where neither script nor host chooses one. */
    public static NumberMode defaultNumbers(Dialect dialect) {
        return DECIMAL_BY_DEFAULT.holdsIn(dialect) ? NumberMode.DECIMAL : NumberMode.DOUBLE;
    }

    public boolean holdsIn(Dialect other) {
        return other == dialect;
    }
}
