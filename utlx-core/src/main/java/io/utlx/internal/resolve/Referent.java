package io.utlx.internal.resolve;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.stdlib.declare.Builtin;
import io.utlx.internal.syntax.Annotation;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Name;
import io.utlx.internal.syntax.SyntaxTree;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a name stands for. */
public sealed interface Referent {

    /**
     * A name that the script or a module defines.
     *
     * @param value that of a let or function, or the subject of a match
     * @param type the annotation of a let or parameter, or of a function's result
     */
    record Variable(
            Name name,
            Role role,
            @Nullable Expr value,
            @Nullable Annotation type) implements Referent {
        public enum Role {
            LET,
            FUNCTION,
            PARAMETER,
            /** The name in an arm of a match. */
            PATTERN,
            /** The name after {@code catch}. */
            MESSAGE
        }

        /** The function that it is known to be. */
        public Optional<Expr.Lambda> function() {
            return role != Role.PATTERN && value instanceof Expr.Lambda lambda ? Optional.of(lambda) : Optional.empty();
        }

        /** The place of its name tells it from all others. */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Variable variable && name.equals(variable.name);
        }

        @Override
        public int hashCode() {
            return name.hashCode();
        }
    }

    /** An input, by its position among the declared ones and then the host's. */
    record Input(int index, String name) implements Referent {}

    /** A function of the library or the host, under the name that the script uses, with its form for each arity. */
    record Function(String name, List<Builtin> forms) implements Referent {
        public Optional<Builtin> form(int arguments) {
            return forms.stream().filter(form -> form.takes(arguments)).findFirst();
        }

        /** What is wrong with a call for whose number of arguments there is no form. */
        public Fault wrongCount(int arguments) {
            return new Fault(
                    name + " cannot be called with " + Wording.count(arguments, "argument"), "write " + signatures());
        }

        public String signatures() {
            return forms.stream()
                    .map(form -> name + form.signature().substring(form.name().length()))
                    .collect(Collectors.joining(" or "));
        }
    }

    /** The callee in {@code count(xs)} where a variable has that name: the variable if it holds a function. */
    record VariableOrFunction(Variable variable, Function function) implements Referent {}

    /** The alias of an import; the module is null if it could not be loaded. */
    record Import(Name alias, @Nullable Module module) implements Referent {}

    /** A file of definitions, with those that an importer sees. */
    record Module(SyntaxTree tree, Map<String, Variable> members) {}
}
