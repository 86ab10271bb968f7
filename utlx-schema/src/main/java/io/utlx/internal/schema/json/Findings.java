package io.utlx.internal.schema.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.networknt.schema.Error;
import com.networknt.schema.path.NodePath;
import io.utlx.internal.base.Wording;
import io.utlx.internal.schema.common.Places;
import io.utlx.internal.schema.common.Rules;
import io.utlx.internal.validate.Violations;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts the validator's errors into plain words. Of alternatives it reports the one that was most likely meant. */
final class Findings {
    private static final Set<String> INTO_A_PART = Set.of(
            "properties",
            "patternProperties",
            "additionalProperties",
            "unevaluatedProperties",
            "items",
            "prefixItems",
            "unevaluatedItems",
            "contains");
    private static final Set<String> BY_NAME = Set.of("properties", "patternProperties", "dependentSchemas");

    /** A broken rule, at the keys and indexes that lead there from the validated value. */
    record Finding(
            List<Object> steps, String rule, @Nullable String value) {
        /** The same, seen from further out. */
        Finding under(List<Object> before) {
            return new Finding(Stream.concat(before.stream(), steps.stream()).toList(), rule, value);
        }

        void addTo(Violations violations, Places.Place place) {
            violations.add(Places.path(steps), place.line(), place.column(), rule, value);
        }
    }

    /** An error, with the keywords that lead to it and the steps to its value. */
    private record Raw(Error error, List<Object> keywords, List<Object> steps) {}

    private final JsonNode root;
    private final List<Finding> found = new ArrayList<>();

    private Findings(JsonNode root) {
        this.root = root;
    }

    static List<Finding> of(List<Error> errors, JsonNode value) {
        Findings findings = new Findings(value);
        findings.add(
                errors.stream()
                        .map(error ->
                                new Raw(error, steps(error.getEvaluationPath()), steps(error.getInstanceLocation())))
                        .toList(),
                0);
        return findings.found.stream().distinct().toList();
    }

    private static List<Object> steps(NodePath path) {
        Deque<Object> steps = new ArrayDeque<>();
        for (NodePath at = path; at != null && at.getParent() != null; at = at.getParent()) {
            steps.addFirst(at.getElement(-1));
        }
        return List.copyOf(steps);
    }

    /** Adds errors whose keywords before this position have been dealt with. */
    private void add(List<Raw> errors, int from) {
        Map<List<Object>, List<Raw>> groups = new LinkedHashMap<>();
        for (Raw raw : errors) {
            int fork = fork(raw.keywords, from);
            List<Object> key =
                    fork < 0 ? List.of(groups.size()) : List.of(raw.keywords.subList(0, fork), stepsAt(raw, fork));
            groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(raw);
        }
        for (List<Raw> group : groups.values()) {
            int fork = fork(group.get(0).keywords, from);
            if (fork < 0) {
                add(group.get(0));
            } else {
                addAlternatives(group, fork);
            }
        }
    }

    /** The position of the next {@code anyOf} or {@code oneOf}, or -1. */
    private static int fork(List<Object> keywords, int from) {
        for (int i = from;
                i < keywords.size();
                i += BY_NAME.contains(keywords.get(i).toString()) ? 2 : 1) {
            if (keywords.get(i).equals("anyOf") || keywords.get(i).equals("oneOf")) {
                return i;
            }
        }
        return -1;
    }

    /** The steps to the value that the keyword at this position is about. */
    private static List<Object> stepsAt(Raw raw, int position) {
        int depth = 0;
        for (int i = 0; i < position; i += BY_NAME.contains(raw.keywords.get(i).toString()) ? 2 : 1) {
            depth += INTO_A_PART.contains(raw.keywords.get(i).toString()) ? 1 : 0;
        }
        return raw.steps.subList(0, Math.min(depth, raw.steps.size()));
    }

    private void addAlternatives(List<Raw> errors, int fork) {
        List<Object> steps = stepsAt(errors.get(0), fork);
        Map<Object, List<Raw>> branches = new LinkedHashMap<>();
        for (Raw raw : errors) {
            if (raw.keywords.size() > fork + 1) {
                branches.computeIfAbsent(raw.keywords.get(fork + 1), unused -> new ArrayList<>())
                        .add(raw);
            } else if (!String.valueOf(raw.error.getArguments()[0]).equals("0")) {
                found.add(new Finding(steps, "must match only one of its alternatives, but matches several", null));
                return;
            }
        }
        List<List<Raw>> meant = branches.values().stream()
                .filter(branch -> branch.stream().noneMatch(raw -> rulesOut(raw, steps.size())))
                .toList();
        if (meant.size() == 1) {
            add(meant.get(0), fork + 2);
            return;
        }
        Findings each = new Findings(root);
        (meant.isEmpty() ? branches.values() : meant).forEach(branch -> each.add(branch.subList(0, 1), fork + 2));
        String reasons = each.found.stream()
                .map(finding -> "it"
                        + Places.path(finding.steps.subList(
                                        Math.min(steps.size(), finding.steps.size()), finding.steps.size()))
                                .substring(1)
                        + " " + finding.rule)
                .distinct()
                .collect(Collectors.joining(", or "));
        found.add(new Finding(
                steps, "must match one of its alternatives (" + Wording.clip(reasons, 200) + ")", shown(at(steps))));
    }

    /** Whether the error shows that another alternative was meant: by the value's type, or by a member that tags it. */
    private static boolean rulesOut(Raw raw, int depth) {
        String keyword = raw.error.getKeyword();
        boolean isTag = keyword.equals("const")
                || (keyword.equals("enum") && raw.error.getSchemaNode().size() == 1);
        return (keyword.equals("type") && raw.steps.size() == depth) || (isTag && raw.steps.size() <= depth + 1);
    }

    private JsonNode at(List<Object> steps) {
        JsonNode node = root;
        for (Object step : steps) {
            node = step instanceof Integer index ? node.path(index) : node.path(step.toString());
        }
        return node;
    }

    private static @Nullable String shown(JsonNode value) {
        return value.isValueNode() ? value.asText() : null;
    }

    private void add(Raw raw) {
        Error error = raw.error;
        JsonNode value = at(raw.steps);
        JsonNode limit = Objects.requireNonNullElse(error.getSchemaNode(), MissingNode.getInstance());
        String member = String.valueOf(error.getProperty());
        switch (error.getKeyword()) {
            case "required", "dependentRequired" -> {
                String name = error.getKeyword().equals("required") ? member : String.valueOf(error.getArguments()[0]);
                found.add(new Finding(raw.steps, "lacks the required member " + Wording.clip(name), null));
            }
            case "additionalProperties", "unevaluatedProperties", "propertyNames" ->
                found.add(new Finding(Places.append(raw.steps, member), "is not allowed", null));
            case "items", "unevaluatedItems" ->
                found.add(new Finding(raw.steps, "has more elements than are allowed", null));
            case "type" -> {
                Set<String> types = new Conjunction(List.of(Nodes.object().set("type", limit)), false).types();
                String actual = value.isNull() || value.isContainerNode()
                        ? ", but is " + kindOf(value)
                        : " and not " + kindOf(value);
                boolean isFraction = value.isNumber() && types.contains("integer");
                found.add(new Finding(
                        raw.steps, ofTypes(types) + (isFraction ? "" : actual), value.isNull() ? null : shown(value)));
            }
            default -> {
                if (!(value instanceof JsonScan.Emptied && error.getKeyword().equals("minItems"))) {
                    found.add(new Finding(raw.steps, rule(error.getKeyword(), limit), shown(value)));
                }
            }
        }
    }

    private static String kindOf(JsonNode value) {
        return value.isBoolean()
                ? "a boolean"
                : Rules.kind(value.getNodeType().name().toLowerCase(Locale.ROOT));
    }

    static String ofTypes(Set<String> types) {
        return types.stream()
                .filter(type -> !type.equals("integer") || !types.contains("number"))
                .map(Rules::kind)
                .collect(Collectors.joining(" or ", "must be ", ""));
    }

    private static String rule(String keyword, JsonNode limit) {
        List<String> values = new ArrayList<>();
        (keyword.equals("enum") ? limit : List.of(limit))
                .forEach(each -> values.add(each.isValueNode() ? each.asText() : each.toString()));
        return switch (keyword) {
            case "enum", "const" -> Rules.oneOf(values);
            case "format" -> "must be " + Rules.kind(limit.asText());
            case "uniqueItems" -> "must not have the same element twice";
            case "contains", "minContains", "maxContains" ->
                "has too few or too many elements of the kind that it must contain";
            case "not" -> "is of a form that the schema excludes";
            case "false" -> "is not allowed";
            default -> Objects.requireNonNullElse(Rules.limit(keyword, limit.asText()), "breaks the rule " + keyword);
        };
    }
}
