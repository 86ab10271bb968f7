package io.utlx.internal.check;

import io.utlx.internal.base.Wording;
import io.utlx.internal.syntax.Annotation;
import io.utlx.internal.syntax.Span;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.types.ValueType.Basic;
import io.utlx.internal.types.ValueType.Repeated;
import java.util.List;

/** Checks values against the types that a script writes after a colon. */
final class Annotations {
    private static final List<String> NAMES = List.of(
            "String",
            "Number",
            "Boolean",
            "Date",
            "Time",
            "DateTime",
            "LocalDateTime",
            "Binary",
            "Null",
            "Any",
            "Object",
            "Array",
            "Function");

    private Annotations() {}

    /** Reports the annotation's unknown names, and a value that can never be what it says. */
    static void check(Pass pass, Annotation annotation, ValueType value, String subject, Span at) {
        checkNames(pass, annotation);
        List<ValueType> present = Unions.present(value);
        if (mayBe(pass, annotation, value)) {
            pass.findings.right(at);
            return;
        }
        ValueType actual = present.isEmpty() ? Basic.NULL : present.get(0);
        pass.findings.wrongKind(
                at,
                true,
                subject + " is declared as " + Wording.clip(annotation.span().text()) + ", but is "
                        + phrase(pass, actual),
                null);
    }

    private static String phrase(Pass pass, ValueType actual) {
        List<ValueType> elements =
                Sort.of(actual) == Sort.ARRAY ? Unions.present(pass.unions.elementOf(actual)) : List.of();
        return elements.isEmpty() || Sort.of(elements.get(0)) == Sort.UNKNOWN
                ? Sort.of(actual).phrase()
                : "an array that holds " + Sort.of(elements.get(0)).phrase();
    }

    private static void checkNames(Pass pass, Annotation annotation) {
        pass.effort.spend(1);
        if (annotation instanceof Annotation.Named named) {
            String name = named.name().text();
            if (!NAMES.contains(name) && !name.isEmpty()) {
                pass.findings.mistake(
                        named.name().span(),
                        "There is no type " + Absence.shown(name),
                        Wording.closest(name, NAMES)
                                .map(near -> "did you mean " + near + "?")
                                .orElse("the types are " + String.join(", ", NAMES)));
            }
            named.arguments().forEach(argument -> checkNames(pass, argument));
        } else if (annotation instanceof Annotation.OrNull optional) {
            checkNames(pass, optional.type());
        } else {
            ((Annotation.Union) annotation).alternatives().forEach(alternative -> checkNames(pass, alternative));
        }
    }

    /** Null counts only where the value can be nothing else. */
    private static boolean mayBe(Pass pass, Annotation annotation, ValueType value) {
        List<ValueType> present = Unions.present(value);
        List<ValueType> options = present.isEmpty() ? Unions.options(value) : present;
        return options.isEmpty() || options.stream().anyMatch(option -> allows(pass, annotation, option));
    }

    private static boolean allows(Pass pass, Annotation annotation, ValueType option) {
        pass.effort.spend(1);
        Sort sort = Sort.of(option);
        if (annotation instanceof Annotation.OrNull optional) {
            return sort == Sort.NULL || allows(pass, optional.type(), option);
        } else if (annotation instanceof Annotation.Union union) {
            return union.alternatives().stream().anyMatch(alternative -> allows(pass, alternative, option));
        }
        Annotation.Named named = (Annotation.Named) annotation;
        boolean text = sort == Sort.TEXT || sort == Sort.LEAF;
        if (sort == Sort.UNKNOWN) {
            return true;
        } else if (option instanceof Repeated repeated && !named.name().text().equals("Array")) {
            return mayBe(pass, annotation, repeated.element());
        }
        return switch (named.name().text()) {
            case "String" -> text || sort == Sort.STRING;
            case "Number" -> text || sort == Sort.NUMBER;
            case "Boolean" -> text || sort == Sort.BOOLEAN;
            case "Date", "Time", "DateTime", "LocalDateTime" -> text || sort == Sort.TEMPORAL || sort == Sort.STRING;
            case "Binary" -> sort == Sort.BINARY;
            case "Null" -> sort == Sort.NULL;
            case "Function" -> sort == Sort.FUNCTION;
            case "Object" -> sort == Sort.OBJECT || sort == Sort.BRANCH || sort == Sort.LEAF;
            case "Array" ->
                Fit.allows(Unions.EMPTY_ARRAY, option)
                        && (named.arguments().isEmpty()
                                || mayBe(pass, named.arguments().get(0), pass.unions.elementOf(option)));
            default -> true;
        };
    }
}
