package io.utlx.internal.schema.usdl;

import io.utlx.internal.base.Wording;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The names of one scope, as a format spells them. */
public final class Names {
    private static final Pattern SCHEME = Pattern.compile("^[A-Za-z][A-Za-z0-9+.-]*:");
    private static final Pattern WORD = Pattern.compile("\\w+");

    private final UnaryOperator<String> spelling;
    private final Map<String, String> originals = new HashMap<>();
    private final Map<String, Integer> lastNumbers = new HashMap<>();

    public Names(UnaryOperator<String> spelling) {
        this.spelling = spelling;
    }

    /** The name as the format spells it; it fails if the scope has that already. */
    public String claim(String name, String path) {
        String spelled = spelling.apply(name);
        String other = originals.putIfAbsent(spelled, name);
        if (other == null) {
            return spelled;
        }
        throw Conversion.error(
                path,
                other.equals(name)
                        ? "the name " + Wording.quote(name) + " is used twice"
                        : Wording.quote(other) + " and " + Wording.quote(name) + " would both be named " + spelled
                                + "; rename one");
    }

    /** A name that the scope did not have: the wanted one, or that with 2, 3 and so on. */
    public String fresh(String wanted) {
        String stem = spelling.apply(wanted);
        String name = stem;
        while (originals.putIfAbsent(name, wanted) != null) {
            name = stem + (lastNumbers.merge(stem, 1, Integer::sum) + 1);
        }
        return name;
    }

    /** Letters and digits of ASCII, and {@code _}. */
    public static String identifier(String name) {
        return spelled(name, c -> c < 128 && Character.isLetterOrDigit(c));
    }

    /** The name with {@code _} for each character that is not allowed, and before a start that is no letter. */
    public static String spelled(String name, IntPredicate allowed) {
        StringBuilder legal = new StringBuilder();
        name.codePoints().forEach(c -> legal.appendCodePoint(allowed.test(c) ? c : '_'));
        boolean startsWell = !legal.isEmpty() && (legal.charAt(0) == '_' || Character.isLetter(legal.codePointAt(0)));
        return startsWell ? legal.toString() : "_" + legal;
    }

    /** A namespace as identifiers with dots between them; empty if there is none. */
    public static String dotted(@Nullable String namespace) {
        return namespace == null
                ? ""
                : WORD.matcher(SCHEME.matcher(namespace).replaceFirst(""))
                        .results()
                        .map(word -> identifier(word.group()))
                        .collect(Collectors.joining("."));
    }

    /** What follows the last dot. */
    public static String lastPart(String qualified) {
        return qualified.substring(qualified.lastIndexOf('.') + 1);
    }
}
