package io.utlx.internal.schema.format;

import io.utlx.internal.base.Wording;
import io.utlx.internal.schema.usdl.Conversion;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Translates between the regular expressions of XML Schema, which match a whole value, and those of USDL and JSON
 * Schema, which match anywhere.
 */
public final class Patterns {
    private static final String NAME_START = "_:A-Za-z\\u00C0-\\uD7FF";
    private static final String NAME_PART = NAME_START + "0-9.\\u00B7\\-";

    /** One escape or one character. */
    private static final Pattern TOKEN =
            Pattern.compile("\\\\[pP]\\{[^}]*+}|\\\\u\\p{XDigit}{4}|\\\\x\\p{XDigit}{2}|\\\\.|.", Pattern.DOTALL);

    private final List<String> tokens;
    private int next;

    private Patterns(String pattern) {
        tokens = TOKEN.matcher(pattern).results().map(MatchResult::group).toList();
    }

    /** A pattern that matches what any of these patterns of XML Schema does. */
    public static String fromXsd(List<String> alternatives) {
        return alternatives.stream()
                .map(each -> new Patterns(each).readXsd())
                .collect(Collectors.joining("|", "^(", ")$"));
    }

    /** The pattern in the syntax of XML Schema; null, with a warning, if that cannot express it. */
    public static @Nullable String toXsd(String pattern, String path, Conversion conversion) {
        String translated = isWellFormed(pattern) ? new Patterns(pattern).writeXsd() : null;
        if (translated == null) {
            conversion.warn(
                    path, "the pattern " + Wording.quote(pattern) + " is left out, since the format cannot express it");
        }
        return translated;
    }

    public static boolean isWellFormed(String pattern) {
        try {
            return Pattern.compile(pattern) != null;
        } catch (PatternSyntaxException e) {
            return false;
        }
    }

    private String peek() {
        return next < tokens.size() ? tokens.get(next) : "";
    }

    private boolean accept(String token) {
        boolean found = peek().equals(token);
        next += found ? 1 : 0;
        return found;
    }

    private String readXsd() {
        StringBuilder out = new StringBuilder();
        while (next < tokens.size()) {
            String token = tokens.get(next++);
            String members = membersOf(token);
            if (token.equals("[")) {
                out.append(readXsdClass());
            } else if (members != null) {
                out.append(Character.isUpperCase(token.charAt(1)) ? "[^" : "[")
                        .append(members)
                        .append(']');
            } else {
                out.append(token.equals("^") || token.equals("$") ? "\\" : "").append(token);
            }
        }
        return out.toString();
    }

    /** A class, in which a subtraction becomes a negative lookahead. */
    private String readXsdClass() {
        StringBuilder out = new StringBuilder("[");
        while (next < tokens.size() && !accept("]")) {
            String token = tokens.get(next++);
            if (token.equals("-") && accept("[")) {
                String subtracted = readXsdClass();
                accept("]");
                return "(?:(?!" + subtracted + ")" + out + "])";
            }
            String members = membersOf(token);
            out.append(members != null && Character.isLowerCase(token.charAt(1)) ? members : token);
        }
        return out + "]";
    }

    /** The characters of an escape that only XML Schema has, or of its opposite; else null. */
    private static @Nullable String membersOf(String token) {
        if (token.equalsIgnoreCase("\\i") || token.equalsIgnoreCase("\\c")) {
            return token.equalsIgnoreCase("\\i") ? NAME_START : NAME_PART;
        }
        if (!token.regionMatches(true, 0, "\\p{Is", 0, 5)) {
            return null;
        }
        try {
            Character.UnicodeBlock block = Character.UnicodeBlock.forName(token.substring(5, token.length() - 1));
            // Blocks start and end at multiples of 16.
            int[] rows = IntStream.range(0, 0x1000)
                    .filter(row -> block.equals(Character.UnicodeBlock.of(row * 16)))
                    .toArray();
            return rows.length == 0
                    ? null
                    : String.format(Locale.ROOT, "\\u%04X-\\u%04X", rows[0] * 16, rows[rows.length - 1] * 16 + 15);
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    private @Nullable String writeXsd() {
        List<String> branches = new ArrayList<>();
        do {
            boolean starts = accept("^");
            List<String> pieces = new ArrayList<>();
            while (!(peek().isEmpty() || peek().equals("|") || peek().equals("$"))) {
                String piece = piece();
                if (piece == null) {
                    return null;
                }
                pieces.add(piece);
            }
            boolean ends = accept("$");
            String body = String.join("", pieces);
            boolean oneGroup = starts && ends && pieces.size() == 1 && body.startsWith("(") && body.endsWith(")");
            branches.add(
                    oneGroup ? body.substring(1, body.length() - 1) : (starts ? "" : ".*") + body + (ends ? "" : ".*"));
        } while (accept("|"));
        return next == tokens.size() ? String.join("|", branches) : null;
    }

    /** An atom and its quantifier. Whether that is lazy makes no difference to a whole match. */
    private @Nullable String piece() {
        String token = tokens.get(next++);
        String atom = switch (token) {
            case "(" -> group();
            case "[" -> characterClass();
            case "^", "$", "+", "*", "?", "{" -> null;
            case "." -> token;
            case "\\w" -> "[\\w_]";
            default -> character(token, "\\|.?*+(){}[]");
        };
        StringBuilder quantifier = new StringBuilder();
        if (peek().matches("[*+?{]")) {
            boolean counted = peek().equals("{");
            do {
                quantifier.append(tokens.get(next++));
            } while (counted && next < tokens.size() && !tokens.get(next - 1).equals("}"));
            accept("?");
        }
        return atom == null ? null : atom + quantifier;
    }

    private @Nullable String group() {
        if (accept("?") && !accept(":")) {
            return null;
        }
        StringBuilder out = new StringBuilder("(");
        while (!accept(")")) {
            String piece = accept("|") ? "|" : next < tokens.size() ? piece() : null;
            if (piece == null) {
                return null;
            }
            out.append(piece);
        }
        return out + ")";
    }

    private @Nullable String characterClass() {
        StringBuilder out = new StringBuilder(accept("^") ? "[^" : "[");
        int start = next;
        boolean mayStartRange = false;
        do {
            if (next == tokens.size()) {
                return null;
            }
            String token = tokens.get(next++);
            boolean range = token.equals("-") && mayStartRange && !peek().equals("]") && !isSet(peek());
            boolean endsRange = out.charAt(out.length() - 1) == '-' && out.charAt(out.length() - 2) != '\\';
            String member;
            if (range
                    || (token.equals("-") && next == start + 1 && !peek().equals("-"))
                    || (token.equals("-") && peek().equals("]") && !endsRange)) {
                member = "-";
            } else if (token.matches("\\\\(u00|x)00") && peek().equals("-")) {
                // XML has no character below the tab.
                member = "\\t";
            } else {
                member = token.equals("\\w") ? "\\w_" : character(token, "\\[]-^");
            }
            if (member == null) {
                return null;
            }
            out.append(member);
            mayStartRange = !token.equals("-") && !isSet(token) && !(endsRange && next > start + 2);
        } while (!accept("]"));
        return out + "]";
    }

    private static boolean isSet(String token) {
        return token.matches("\\\\([dDsSwW]|[pP]\\{\\p{Lu}\\p{Ll}?})");
    }

    /** One character or set of characters, escaped only where it is among the special ones. */
    private static @Nullable String character(String token, String special) {
        if (isSet(token) || token.matches("\\\\[nrt]")) {
            return token;
        }
        String literal = token;
        if (token.matches("\\\\(u....|x..)")) {
            literal = Character.toString(Integer.parseInt(token.substring(2), 16));
        } else if (token.startsWith("\\")) {
            literal = token.substring(1);
            if (literal.isEmpty() || Character.isLetterOrDigit(literal.charAt(0))) {
                return null;
            }
        }
        int c = literal.codePointAt(0);
        if ((c < ' ' && "\t\n\r".indexOf(c) < 0)
                || Character.getType(c) == Character.SURROGATE
                || c == 0xFFFE
                || c == 0xFFFF) {
            return null;
        }
        return special.indexOf(c) >= 0 ? "\\" + literal : literal;
    }
}
