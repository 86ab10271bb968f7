package io.utlx.internal.resolve;

import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Name;
import io.utlx.internal.syntax.SourceText;
import io.utlx.internal.syntax.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the names in a script and its modules stand for. Once {@link Resolver} has returned it, it does not change. */
public final class Resolution {
    /** A name in the text, where it is used or defined. */
    public record Mention(Span span, Referent referent) {}

    private record Region(Span span, Scope scope) {}

    private final Map<Span, Referent> uses = new LinkedHashMap<>();
    private final Map<Span, Referent> definitions = new HashMap<>();
    private final Set<Referent.Variable> used = new HashSet<>();
    private final List<Region> regions = new ArrayList<>();
    private final List<Referent.Module> modules = new ArrayList<>();

    Resolution() {}

    /**
     * What a variable, an input's name or the step in {@code Module.member} stands for. It is null for any other
     * expression, and for a name that is unknown.
     */
    public @Nullable Referent of(Expr use) {
        if (use instanceof Expr.Navigate step) {
            return uses.get(step.stepSpan());
        }
        return use instanceof Expr.Variable || use instanceof Expr.InputName ? uses.get(use.span()) : null;
    }

    /** The variable that this name of a definition, parameter, pattern or catch brings in. */
    public Referent.Variable definedBy(Name name) {
        return (Referent.Variable) Objects.requireNonNull(definitions.get(name.span()));
    }

    /** All modules, each once and after those that it imports. */
    public List<Referent.Module> modules() {
        return List.copyOf(modules);
    }

    /** The name under a cursor. */
    public Optional<Mention> at(SourceText source, int offset) {
        return List.of(uses, definitions).stream()
                .flatMap(mentions -> mentions.entrySet().stream())
                .filter(mention -> mention.getKey().touches(source, offset))
                .map(mention -> new Mention(mention.getKey(), mention.getValue()))
                .findFirst();
    }

    /** Where it is used, in the script and in modules. */
    public List<Span> usesOf(Referent referent) {
        return uses.entrySet().stream()
                .filter(use -> means(use.getValue(), referent))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static boolean means(Referent use, Referent wanted) {
        if (use instanceof Referent.VariableOrFunction either) {
            return means(either.variable(), wanted) || means(either.function(), wanted);
        }
        return use.equals(wanted);
    }

    /** The variables and imports that a name at the cursor could stand for, in alphabetical order. */
    public Map<String, Referent> visibleAt(SourceText source, int offset) {
        Map<String, Referent> visible = new LinkedHashMap<>();
        // An inner region is entered after those around it.
        regions.stream()
                .filter(region -> region.span.touches(source, offset))
                .reduce((outer, inner) -> inner)
                .map(Region::scope)
                .ifPresent(scope ->
                        scope.names().forEach(name -> visible.put(name, Objects.requireNonNull(scope.find(name)))));
        return visible;
    }

    void use(Span at, Referent referent) {
        uses.put(at, referent);
        if (referent instanceof Referent.Variable variable) {
            used.add(variable);
        } else if (referent instanceof Referent.VariableOrFunction either) {
            used.add(either.variable());
        }
    }

    boolean isUsed(Referent.Variable variable) {
        return used.contains(variable);
    }

    <R extends Referent> R define(Name name, R referent) {
        definitions.put(name.span(), referent);
        return referent;
    }

    void enter(Span region, Scope scope) {
        regions.add(new Region(region, scope));
    }

    void add(Referent.Module module) {
        modules.add(module);
    }
}
