package io.utlx.internal.stdlib.string;

import static io.utlx.internal.stdlib.declare.Types.ARRAY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.OBJECT;
import static io.utlx.internal.stdlib.declare.Types.REGEX;
import static io.utlx.internal.stdlib.declare.Types.SCALAR;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.shape.Shape;
import io.utlx.internal.eval.Run;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Regexes;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectInternals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What regular expressions find. */
final class Matching implements Topic {
    private static final Shape MATCH = Shape.of("match", "start", "end");
    private static final Shape MATCH_WITH_GROUPS = Shape.of("match", "start", "end", "groups");

    /** A pattern and what look like the names of its groups, since Java 17 does not list them. */
    private record Named(Pattern pattern, List<String> candidates) {
        private static final Pattern GROUP_NAME = Pattern.compile("\\(\\?<([a-zA-Z][a-zA-Z0-9]*+)>");

        static Named of(Pattern pattern) {
            return new Named(
                    pattern,
                    GROUP_NAME
                            .matcher(pattern.pattern())
                            .results()
                            .map(name -> name.group(1))
                            .toList());
        }
    }

    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "matches",
                        "Whether a regular expression matches all of the text. A match of a part is not enough.")
                .alias("matchesWhole")
                .example("matches('EUR', '[A-Z]{3}')", "true")
                .example("matches('5 EUR', '[A-Z]{3}')", "false")
                .takes(SCALAR.as("text"), REGEX.as("pattern"))
                .computes(BOOLEAN, (run, text, pattern) -> Regexes.matches(pattern, text, run));

        catalog.define(
                        "findAllMatches",
                        "Every match of a regular expression, empty ones too, as `{match, start, end}`. Positions"
                                + " count from 0, and `end` is the one after the match.")
                .example("findAllMatches('A-12', '[0-9]+')", "[{'match': '12', start: 2, end: 4}]")
                .takes(SCALAR.as("text"), REGEX.as("pattern"))
                .computes(
                        ARRAY,
                        (run, text, pattern) -> Regexes.search(
                                pattern, text, run.budget(), matcher -> allMatches(text, matcher, false, run)));

        catalog.define(
                        "analyzeString",
                        "Like `findAllMatches`, and each match also has `groups`, as `regexGroups` gives them.")
                .example(
                        "analyzeString('A-12', '([A-Z])-([0-9]+)')",
                        "[{'match': 'A-12', start: 0, end: 4, groups: ['A', '12']}]")
                .takes(SCALAR.as("text"), REGEX.as("pattern"))
                .computes(
                        ARRAY,
                        (run, text, pattern) -> Regexes.search(
                                pattern, text, run.budget(), matcher -> allMatches(text, matcher, true, run)));

        catalog.define(
                        "regexGroups",
                        "What each group captured in the first match of a regular expression, with `\"\"` for a group"
                                + " that was not used. Without a match it is `[]`.")
                .example("regexGroups('size 20x35', '([0-9]+)x([0-9]+)')", "['20', '35']")
                .takes(SCALAR.as("text"), REGEX.as("pattern"))
                .computes(
                        ARRAY,
                        (run, text, pattern) -> Regexes.search(
                                pattern,
                                text,
                                run.budget(),
                                matcher -> matcher.find() ? groups(matcher, run.budget()) : ArrayValue.EMPTY));

        catalog.define(
                        "regexNamedGroups",
                        "What each group `(?<name>...)` captured in the first match of a regular expression, by name."
                                + " A group that was not used is absent. Without a match it is `{}`.")
                .example("regexNamedGroups('5 kg', '(?<qty>[0-9]+) (?<unit>.+)')", "{qty: '5', unit: 'kg'}")
                .takes(SCALAR.as("text"), REGEX.prepared(Named::of).as("pattern"))
                .computes(
                        OBJECT,
                        (run, text, named) -> Regexes.search(
                                named.pattern(), text, run.budget(), matcher -> namedGroups(run, matcher, named)));

        catalog.define(
                        "splitRegex",
                        "The pieces between the matches of a regular expression. As in `split`, empty pieces are"
                                + " kept, but an empty match makes none.")
                .example("splitRegex('a1b22c', '[0-9]+')", "['a', 'b', 'c']")
                .example("splitRegex('a; b,', '[,;] *')", "['a', 'b', '']")
                .typed("scalar, scalar: array<string>")
                .takes(SCALAR.as("text"), REGEX.as("pattern"))
                .computes(
                        ARRAY,
                        (run, text, pattern) ->
                                Regexes.search(pattern, text, run.budget(), matcher -> split(run, text, matcher)));

        catalog.define(
                        "splitWithMatches",
                        "The matches of a regular expression and the text between them, where there is any, in order."
                                + " Without a match it is `[text]`.")
                .example("splitWithMatches('20x35cm', '[0-9]+')", "['20', 'x', '35', 'cm']")
                .takes(SCALAR.as("text"), REGEX.as("pattern"))
                .computes(
                        ARRAY,
                        (run, text, pattern) -> Regexes.search(
                                pattern, text, run.budget(), matcher -> splitWithMatches(run, text, matcher)));
    }

    private static ArrayValue allMatches(String text, Matcher matcher, boolean withGroups, Run run) {
        Budget budget = run.budget();
        Pieces matches = new Pieces(budget);
        while (Regexes.findNext(matcher, text)) {
            Value match = budget.charge(StringValue.of(matcher.group()));
            Value start = NumberValue.of(matcher.start());
            Value end = NumberValue.of(matcher.end());
            Value[] members = withGroups
                    ? new Value[] {match, start, end, budget.charge(groups(matcher, budget))}
                    : new Value[] {match, start, end};
            matches.add(
                    ObjectInternals.wrap(withGroups ? MATCH_WITH_GROUPS : MATCH, members, ObjectValue.Origin.BUILT));
        }
        return matches.toArray();
    }

    private static ArrayValue groups(Matcher matcher, Budget budget) {
        Pieces groups = new Pieces(budget);
        for (int group = 1; group <= matcher.groupCount(); group++) {
            groups.add(Objects.requireNonNullElse(matcher.group(group), ""));
        }
        return groups.toArray();
    }

    private static ObjectValue namedGroups(Run run, Matcher matcher, Named named) {
        ObjectValue.Builder groups = ObjectValue.builder();
        if (matcher.find()) {
            for (String name : named.candidates()) {
                captured(matcher, name).ifPresent(captured -> groups.put(name, STRING.wrap(captured, run)));
            }
        }
        return groups.build();
    }

    private static Optional<String> captured(Matcher matcher, String name) {
        try {
            return Optional.ofNullable(matcher.group(name));
        } catch (IllegalArgumentException noGroup) {
            // The name stood after a backslash, in a character class or in a comment.
            return Optional.empty();
        }
    }

    private static ArrayValue split(Run run, String text, Matcher matcher) {
        Pieces pieces = new Pieces(run.budget());
        int start = 0;
        while (Regexes.findNext(matcher, text)) {
            if (matcher.end() > start && matcher.start() < text.length()) {
                pieces.add(text.substring(start, matcher.start()));
                start = matcher.end();
            }
        }
        pieces.add(text.substring(start));
        return pieces.toArray();
    }

    private static ArrayValue splitWithMatches(Run run, String text, Matcher matcher) {
        Pieces pieces = new Pieces(run.budget());
        boolean matched = false;
        int start = 0;
        while (Regexes.findNext(matcher, text)) {
            if (matcher.start() > start) {
                pieces.add(text.substring(start, matcher.start()));
            }
            pieces.add(matcher.group());
            start = matcher.end();
            matched = true;
        }
        if (!matched || start < text.length()) {
            pieces.add(text.substring(start));
        }
        return pieces.toArray();
    }
}
