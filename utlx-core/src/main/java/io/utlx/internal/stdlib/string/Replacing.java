package io.utlx.internal.stdlib.string;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.FUNCTION;
import static io.utlx.internal.stdlib.declare.Types.INT;
import static io.utlx.internal.stdlib.declare.Types.LIST;
import static io.utlx.internal.stdlib.declare.Types.PLAIN;
import static io.utlx.internal.stdlib.declare.Types.REGEX;
import static io.utlx.internal.stdlib.declare.Types.SCALAR;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.eval.Literal;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Texts;
import io.utlx.internal.eval.Views;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Regexes;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Replacing and removing parts of a text. */
final class Replacing implements Topic {
    private static final String PATTERN_SYNTAX = "\\^$.|?*+()[{";
    private static final String REPLACEMENT_SYNTAX = "\\$";

    /** What {@code replace} looks for, with its pattern if it is a valid one that differs from the plain text. */
    private record Search(
            String text, boolean isAlwaysLiteral, @Nullable Pattern pattern) {
        static Search of(Value value, Run run) {
            String text = SCALAR.convert(value, run);
            if (run.follows(Rule.REPLACES_LITERALLY)) {
                return new Search(text, true, null);
            }
            boolean isOneCharacter = !text.isEmpty() && text.offsetByCodePoints(0, 1) == text.length();
            if (isOneCharacter || !hasAny(text, PATTERN_SYNTAX)) {
                return new Search(text, isOneCharacter, null);
            }
            try {
                return new Search(text, false, Regexes.compile(text, run));
            } catch (Fault invalid) {
                return new Search(text, true, null);
            }
        }
    }

    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "replace",
                        "Replaces every occurrence of `search`. In the strict dialect it and `replacement` are plain"
                                + " text. Elsewhere `search` is a regular expression as in `replaceRegex`, unless it is"
                                + " one character, or it or `replacement` is not valid there. Pairs are plain text in"
                                + " every dialect.")
                .example("replace('1.250.000', '.', '')", "'1250000'")
                .example("replace('A - 7', ' - ', '/')", "'A/7'")
                .warns(AccidentalPattern::warn)
                .takes(SCALAR.as("text"), Type.parameter("scalar", Search::of).as("search"), SCALAR.as("replacement"))
                .computes(STRING, Replacing::replace);

        catalog.define(
                        "replace",
                        "Replaces plain text, pair after pair, so a later pair sees what an earlier one wrote. The"
                                + " pairs are `{search: replacement}` or `[[search, replacement]]`.")
                .example("replace('(a+b)', {'a+b': 'c', '(c)': 'd'})", "'d'")
                .takes(SCALAR.as("text"), ANY.named("object | array").as("pairs"))
                .computes(STRING, Replacing::replacePairs);

        catalog.define(
                        "replaceFirst",
                        "Replaces the first occurrence of `search`. It and `replacement` are plain text.")
                .example("replaceFirst('a.b.c', '.', '-')", "'a-b.c'")
                .takes(SCALAR.as("text"), SCALAR.as("search"), SCALAR.as("replacement"))
                .computes(STRING, Replacing::replaceFirst);

        catalog.define(
                        "replaceRegex",
                        "Replaces every match of a regular expression. In `replacement`, `$1` or `${name}` stands for"
                                + " a group, and a backslash makes the next character plain. Patterns here and in the"
                                + " other functions are those of `java.util.regex`, with flags written inline, as in"
                                + " `(?i)`. An invalid pattern or an unknown group is an error.")
                .example("replaceRegex('2024-05', '([0-9]+)-([0-9]+)', '$2/$1')", "'05/2024'")
                .takes(SCALAR.as("text"), REGEX.as("pattern"), SCALAR.as("replacement"))
                .computes(STRING, Replacing::replaceMatches);

        catalog.define(
                        "replaceWithFunction",
                        "Replaces every match of a regular expression by `fn(match)`, which must be a scalar. It is"
                                + " inserted as plain text, and null as nothing.")
                .example("replaceWithFunction('5 kg', '[a-z]+', (unit) -> upperCase(unit))", "'5 KG'")
                .takes(SCALAR.as("text"), REGEX.as("pattern"), FUNCTION.as("fn"))
                .computes(STRING, Replacing::replaceByCalls);

        catalog.define(
                        "remove",
                        "A string without the occurrences of the plain text `unwanted`, or an array without the"
                                + " element at that position from 0. A position outside the array is an error. A"
                                + " single XML element is an array of one if `unwanted` is a number, and else its"
                                + " text.")
                .example("remove('DE89 3704', ' ')", "'DE893704'")
                .example("remove(['a', 'b'], 0)", "['b']")
                .takes(Searching.SEQUENCE.as("source"), PLAIN.named("scalar").as("unwanted"))
                .computes(Searching.SEQUENCE, (run, source, unwanted) -> remove(source, unwanted, run));
    }

    private static boolean hasAny(String text, String characters) {
        for (int i = 0; i < text.length(); i++) {
            if (characters.indexOf(text.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }

    private static String replace(Run run, String text, Search search, String replacement) {
        Pattern pattern = search.pattern();
        if (search.isAlwaysLiteral() || (pattern == null && !hasAny(replacement, REPLACEMENT_SYNTAX))) {
            return new Literal(search.text(), run.budget()).replaceIn(text, replacement);
        }
        try {
            return replaceMatches(
                    run, text, pattern == null ? Regexes.compile(search.text(), run) : pattern, replacement);
        } catch (Fault invalid) {
            return new Literal(search.text(), run.budget()).replaceIn(text, replacement);
        }
    }

    private static String replaceFirst(Run run, String text, String search, String replacement) {
        int at = new Literal(search, run.budget()).firstIn(text, 0);
        if (at < 0) {
            return text;
        }
        run.budget().reserveText((long) text.length() + replacement.length());
        return text.substring(0, at) + replacement + text.substring(at + search.length());
    }

    private static String replacePairs(Run run, String text, Value pairs) {
        String result = text;
        if (pairs instanceof ArrayValue list) {
            for (Value element : list) {
                if (!(element instanceof ArrayValue pair) || pair.size() != 2) {
                    throw new Fault("Each pair must be an array of two, [search, replacement], but got " + element);
                }
                result = replacePair(result, SCALAR.convert(pair.get(0), run), pair.get(1), run);
            }
        } else if (Views.isObjectLike(pairs)) {
            ObjectValue object = Views.properties(pairs);
            for (int i = 0; i < object.size(); i++) {
                result = replacePair(result, object.key(i), object.value(i), run);
            }
        } else if (!pairs.isNull()) {
            throw new Fault(
                    "Expected an object or an array of pairs, but got " + pairs,
                    "for a single replacement write replace(text, search, replacement)");
        }
        return result;
    }

    private static String replacePair(String text, String search, Value replacement, Run run) {
        run.budget().tick(text.length() >> 4);
        return new Literal(search, run.budget()).replaceIn(text, SCALAR.convert(replacement, run));
    }

    private static String replaceMatches(Run run, String text, Pattern pattern, String replacement) {
        return Regexes.search(pattern, text, run.budget(), matcher -> replaceMatches(run, text, matcher, replacement));
    }

    private static String replaceMatches(Run run, String text, Matcher matcher, String replacement) {
        long references = replacement.chars().filter(c -> c == '$').count();
        StringBuilder result = new StringBuilder();
        int copied = 0;
        while (Regexes.findNext(matcher, text)) {
            long inserted = replacement.length() + (references == 0 ? 0 : references * longestGroup(matcher));
            run.budget().reserveText(inserted + result.length() + text.length() - copied);
            run.budget().tick(1L + replacement.length() + matcher.groupCount());
            try {
                matcher.appendReplacement(result, replacement);
            } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
                throw new Fault(
                        "The replacement " + Wording.quote(replacement) + " is invalid: "
                                + Wording.clip(String.valueOf(e.getMessage()), 80),
                        "$1 and ${name} insert a group; a plain $ or backslash needs a backslash before it");
            }
            copied = matcher.end();
        }
        return result.append(text, copied, text.length()).toString();
    }

    private static int longestGroup(Matcher matcher) {
        int longest = 0;
        for (int group = 0; group <= matcher.groupCount(); group++) {
            longest = Math.max(longest, matcher.end(group) - matcher.start(group));
        }
        return longest;
    }

    /** The start and the end of each match. */
    private static int[] bounds(Matcher matcher, String text, Budget budget) {
        IntStream.Builder bounds = IntStream.builder();
        while (Regexes.findNext(matcher, text)) {
            budget.charge(2L * Long.BYTES);
            bounds.add(matcher.start()).add(matcher.end());
        }
        return bounds.build().toArray();
    }

    private static String replaceByCalls(Run run, String text, Pattern pattern, FunctionValue function) {
        Budget budget = run.budget();
        long mark = budget.mark();
        // All matches come first, since a search may be begun again and the function may have effects.
        int[] bounds = Regexes.search(pattern, text, budget, matcher -> bounds(matcher, text, budget));
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (int i = 0; i < bounds.length; i += 2) {
            int start = bounds[i];
            int end = bounds[i + 1];
            long beforeCall = budget.mark();
            Value replacement = function.call(budget.charge(StringValue.of(text.substring(start, end))));
            if (!replacement.isScalar()) {
                throw new Fault("The function must give a scalar to insert, but gave " + replacement);
            }
            // Only the text so far is held while the function runs again, and perhaps recurs.
            budget.release(beforeCall);
            String inserted = replacement.text();
            budget.charge(2L * (start - copied) + 2L * inserted.length());
            result.append(text, copied, start).append(inserted);
            copied = end;
        }
        budget.release(mark);
        Texts.append(result, text.substring(copied), budget);
        return result.toString();
    }

    private static Value remove(Value source, Value unwanted, Run run) {
        boolean isPosition = unwanted instanceof NumberValue && !unwanted.isUntyped() && Views.isArrayLike(source);
        if (!isPosition && Searching.isText(source)) {
            Literal literal = new Literal(SCALAR.convert(unwanted, run), run.budget());
            return STRING.wrap(literal.replaceIn(SCALAR.convert(source, run), ""), run);
        }
        List<Value> elements = new ArrayList<>(LIST.convert(source, run));
        int index = INT.convert(unwanted, run);
        if (index < 0 || index >= elements.size()) {
            throw new Fault(
                    "The index " + index + " is outside an array of " + Wording.count(elements.size(), "element"));
        }
        elements.remove(index);
        return LIST.wrap(elements, run);
    }
}
