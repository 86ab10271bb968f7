package io.utlx.internal.editor;

import io.utlx.internal.base.OptionalModule;
import io.utlx.internal.resolve.Referent;
import io.utlx.internal.stdlib.Library;
import io.utlx.internal.stdlib.declare.Builtin;
import io.utlx.internal.syntax.Annotation;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Name;
import io.utlx.internal.syntax.SourceText;
import io.utlx.internal.syntax.Span;
import io.utlx.internal.types.ValueType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the services describe a function, be it a built-in or the script's own. */
final class Functions {
    /** One way to call a function; {@code fits} says whether it takes at least so many arguments. */
    record Form(String signature, String documentation, Predicate<Integer> fits) {}

    private Functions() {}

    /** Each built-in's first form by its name, in alphabetical order. */
    static Map<String, Form> builtins() {
        return Builtins.ALL;
    }

    /** Loads the whole library, and so only when it is first asked. */
    private static final class Builtins {
        static final Map<String, Form> ALL = all();

        private static Map<String, Form> all() {
            List<String> names = new ArrayList<>(Library.names());
            Arrays.stream(OptionalModule.values()).forEach(module -> names.addAll(module.functions()));
            Map<String, Form> all = new TreeMap<>();
            for (String name : names) {
                Library.find(name).stream()
                        .flatMap(builtin -> forms(name, builtin))
                        .findFirst()
                        .ifPresent(form -> all.put(name, form));
            }
            return Collections.unmodifiableMap(all);
        }
    }

    /** The forms of what a name stands for; none if that is not known to be a function. */
    static List<Form> forms(Analysis analysis, Referent referent) {
        if (referent instanceof Referent.VariableOrFunction either) {
            return forms(analysis, either.function());
        }
        if (referent instanceof Referent.Function function) {
            return function.forms().stream()
                    .flatMap(builtin -> forms(function.name(), builtin))
                    .toList();
        }
        if (referent instanceof Referent.Variable variable
                && variable.function().isPresent()) {
            Expr.Lambda lambda = variable.function().get();
            String result = variable.role() == Referent.Variable.Role.FUNCTION ? annotation(variable.type()) : "";
            return List.of(new Form(
                    variable.name().text() + parameters(lambda) + result,
                    commentAbove(analysis, variable),
                    count -> count <= lambda.parameters().size()));
        }
        return List.of();
    }

    private static Stream<Form> forms(String name, Builtin builtin) {
        String documentation = builtin.description()
                + builtin.examples().stream()
                        .limit(1)
                        .map(example -> "\n\n" + example.expression() + " gives " + example.result())
                        .collect(Collectors.joining());
        List<ValueType.Arrow> types = builtin.types();
        List<String> signatures = builtin.signatures();
        return IntStream.range(0, types.size())
                .mapToObj(i -> new Form(
                        name + signatures.get(i).substring(builtin.name().length()),
                        documentation,
                        count -> count <= types.get(i).parameters().size() || builtin.takes(Integer.MAX_VALUE)));
    }

    static String parameters(Expr.Lambda lambda) {
        return lambda.parameters().stream()
                .map(parameter -> parameter.name().text() + annotation(parameter.type()))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private static String annotation(@Nullable Annotation type) {
        return type == null ? "" : ": " + type.span().text().strip();
    }

    /** The comments on the lines just above a definition, without their marks. */
    static String commentAbove(Analysis analysis, Referent.Variable variable) {
        Name name = variable.name();
        SourceText source = name.span().source();
        String text = source.text();
        List<Span> comments = analysis.trees().stream()
                .filter(tree -> tree.source().equals(source))
                .flatMap(tree -> tree.comments().stream())
                .filter(comment -> comment.end() <= name.span().start())
                .toList();
        Deque<String> above = new ArrayDeque<>();
        int next = name.span().start();
        for (int i = comments.size() - 1; i >= 0; i--) {
            Span comment = comments.get(i);
            String before = text.substring(text.lastIndexOf('\n', comment.start()) + 1, comment.start());
            if (!before.isBlank()
                    || !text.substring(comment.end(), next)
                            .matches("\\h*\\n\\h*" + (above.isEmpty() ? "(let|def|function)\\h+" : ""))) {
                break;
            }
            above.push(comment.text()
                    .replaceAll("^//+|^/\\*+|\\*+/$|(?<=\\n)\\h*\\*(?!/)", "")
                    .strip());
            next = comment.start();
        }
        return String.join("\n", above).replaceAll("\\n\\h+", "\n");
    }
}
