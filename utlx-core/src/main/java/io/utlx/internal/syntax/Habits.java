package io.utlx.internal.syntax;

import static java.util.Map.entry;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What people write who come from DataWeave, JavaScript or JSONata, and the hints that give the form here. */
public final class Habits {
    /** Functions that have another name here. */
    private static final Map<String, String> FUNCTIONS = Map.ofEntries(
            entry("mapObject", "mapEntries"),
            entry("filterObject", "filterEntries"),
            entry("pluck", "entries"),
            entry("sizeOf", "length"),
            entry("keysOf", "keys"),
            entry("valuesOf", "values"),
            entry("entriesOf", "entries"),
            entry("joinBy", "join"),
            entry("splitBy", "split"),
            entry("forEach", "map"),
            entry("toUpperCase", "upperCase"),
            entry("toLowerCase", "lowerCase"),
            entry("toFixed", "formatNumber"),
            entry("String", "toString"),
            entry("Number", "toNumber"),
            entry("Boolean", "toBoolean"),
            entry("Date", "toDate"),
            entry("DateTime", "toDate"));

    /** What DataWeave writes between its two arguments. */
    private static final Set<String> INFIX = Set.of(
            "map",
            "flatMap",
            "filter",
            "reduce",
            "groupBy",
            "distinctBy",
            "orderBy",
            "maxBy",
            "minBy",
            "sumBy",
            "mapObject",
            "filterObject",
            "pluck",
            "joinBy",
            "splitBy",
            "contains",
            "startsWith",
            "endsWith");

    private static final Map<String, String> VARIABLES = Map.of(
            "payload", "the message is $input",
            "undefined", "what is missing is null",
            "this", "the message is $input, and an element is the parameter of a lambda");

    private static final Set<String> LETS = Set.of("var", "const");

    private Habits() {}

    /** The name here of a function that is called so elsewhere. */
    public static Optional<String> function(String name) {
        return Optional.ofNullable(FUNCTIONS.get(name));
    }

    /** The hint for a call of a function that has another name here. */
    public static Optional<String> ofCall(String name) {
        return function(name).map(ours -> "write " + (name.equals("pluck") ? piped("obj", name) : ours + "(...)"));
    }

    /** The hint for a name that is no variable here. */
    public static Optional<String> ofVariable(String name) {
        return Optional.ofNullable(VARIABLES.get(name));
    }

    /** The function with this name, foreign or not, as a stage of a pipe. */
    public static String piped(String value, String name) {
        String ours = function(name).orElse(name);
        return value + " |> "
                + switch (name) {
                    case "pluck" -> ours + "() |> map(...)";
                    case "orderBy" -> "sortBy(...)";
                    default -> ours + "(...)";
                };
    }

    /** Whether {@code var x}, {@code const x} or {@code fun f} stands here. */
    static boolean atDefinition(Tokens tokens) {
        Token name = tokens.peek(1);
        return (isLet(tokens.peek()) || tokens.at("fun"))
                && name.isName()
                && !name.startsLine()
                && !Token.KEYWORDS.contains(name.text());
    }

    static boolean isLet(Token keyword) {
        return keyword.isName() && LETS.contains(keyword.text());
    }

    /** The hint for a character that is no part of the language. */
    static @Nullable String ofCharacter(Token character) {
        return switch (character.text()) {
            case "&" -> "the logical operator is &&, and concat() joins strings";
            case "#" -> "comments start with //";
            case "~" -> "the pipe is |>";
            case "\u201C", "\u201D", "\u2018", "\u2019" -> "strings take straight quotes";
            default -> null;
        };
    }

    /** What the writer probably meant, if the unexpected token here shows a habit. */
    static @Nullable String at(Tokens tokens) {
        Token token = tokens.peek();
        Token before = tokens.peek(-1);
        if (!token.isName() && !token.is("=") && !token.is(":") && before.isName() && before.startsLine()) {
            // At the start of a line, the word itself has passed for a key.
            String hint = ofWord(before, token);
            return hint != null ? hint : ofSigns(tokens, before, token);
        }
        String hint = ofWord(token, tokens.peek(1));
        return hint != null ? hint : ofSigns(tokens, before, token);
    }

    private static @Nullable String ofWord(Token word, Token next) {
        if (!word.isName()) {
            return null;
        }
        if (INFIX.contains(word.text())) {
            return "a function does not stand between its arguments; write " + piped("x", word.text());
        }
        return switch (word.text()) {
            case "default" -> "write a ?? b";
            case "as" ->
                "a function converts: "
                        + function(next.text()).map(ours -> ours + "(x)").orElse("toString(x), toNumber(x), toDate(x)");
            case "and", "or" -> "the logical operators are &&, || and !";
            case "to" -> "write range(from, to)";
            default -> null;
        };
    }

    private static @Nullable String ofSigns(Tokens tokens, Token before, Token token) {
        if (token.is("=")) {
            return before.is("==") || before.is("!=") ? "write == or !=" : "= only binds, in let; == compares";
        } else if (token.is(":") && tokens.peek(1).is("=")) {
            return "write let x = ...";
        } else if (token.is("+") && before.is("+") && token.attached()) {
            return "concat(a, b) joins strings; [...a, ...b] joins arrays, and {...a, ...b} objects";
        } else if (token.is(">") && before.is("<")) {
            return "write != for not equal";
        } else if (token.is("%") && tokens.peek(1).is("dw")) {
            return "a script starts with %utlx 1.0";
        } else if (before.is("not")) {
            return "the logical operators are &&, || and !";
        } else if (before.is("return")) {
            return "leave out return: the last expression is the result";
        } else if (token.isName() && token.attached() && before.type() == Token.Type.NUMBER) {
            return "a number has only decimal digits, as in 1000, 0.5 or 1e3";
        } else if (token.is(":") && tokens.followsSafeIndex()) {
            return "x?[i] is an index; for a condition, put a space before the ?";
        } else if (before.is("[") && (token.is("*") || token.is("?"))) {
            return "xs.name reads the member of each element, and filter() selects elements";
        }
        return null;
    }
}
