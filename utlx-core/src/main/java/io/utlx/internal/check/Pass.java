package io.utlx.internal.check;

import io.utlx.internal.compile.Port;
import io.utlx.internal.compile.ResolvedScript;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.resolve.Referent;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Header;
import io.utlx.internal.syntax.Span;
import io.utlx.internal.types.ElementType.Content;
import io.utlx.internal.types.Member;
import io.utlx.internal.types.ObjectType;
import io.utlx.internal.types.ValueType;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the parts of the checker share during one pass over a script. */
final class Pass {
    /** Where a member of an object is written. Members of one {@code choice} never stand in the same object. */
    record Site(Span key, Span value, @Nullable Span choice) {}

    private static final int BASE_EFFORT = 1_000_000;
    private static final int EFFORT_PER_TOKEN = 20;
    private static final int CHARACTERS_PER_EFFORT = 100;

    final ResolvedScript script;
    final Findings findings = new Findings();
    final Effort effort;
    final Unions unions;
    final IdentityHashMap<Member, Site> sites = new IdentityHashMap<>();
    final IdentityHashMap<ObjectType, Expr.ObjectOf> literals = new IdentityHashMap<>();
    /** Those that the expression being passed stands behind. */
    final List<Expr> conditions = new ArrayList<>();
    /** Null unless a tool wants the type of each place. */
    final @Nullable Typing typing;

    /** The first place that takes the whole of the first input for an array, though its schema is of one object. */
    @Nullable
    Span batchUse;

    private final IdentityHashMap<Content, ContentModel> models = new IdentityHashMap<>();

    Pass(ResolvedScript script, @Nullable Typing typing) {
        this.script = script;
        this.typing = typing;
        this.effort = new Effort(
                BASE_EFFORT + (long) EFFORT_PER_TOKEN * script.tree().tokens().size());
        this.unions = new Unions(effort);
    }

    boolean follows(Rule rule) {
        return rule.holdsIn(script.dialect());
    }

    /** Notes that an expression is used as an array. */
    void usedAsArray(Expr expr, ValueType type) {
        if (batchUse == null
                && script.names().of(expr) instanceof Referent.Input input
                && input.index() == 0
                && script.inputs().get(0).schema() != null
                && Sort.OBJECT.isIn(type)
                && !Sort.ARRAY.isIn(type)) {
            batchUse = expr.span();
        }
    }

    /** Whether a condition around this place has the name in quotes, as {@code hasKey(x, "note")} does. */
    boolean hasAskedFor(String name) {
        for (Expr condition : conditions) {
            String text = condition.span().text();
            effort.spend(1 + text.length() / CHARACTERS_PER_EFFORT);
            if (text.contains('"' + name + '"') || text.contains("'" + name + "'")) {
                return true;
            }
        }
        return false;
    }

    ContentModel model(Content content) {
        return models.computeIfAbsent(content, ContentModel::new);
    }

    /** Whether an input's option {@code arrays} makes even a single element of this name an array. */
    boolean isAlwaysArray(String localName) {
        for (Port input : script.inputs()) {
            Value names = option(input, "arrays");
            for (Value name : names instanceof ArrayValue array ? array.asList() : List.of(names)) {
                if (name.isScalar() && ContentModel.localName(name.text()).equals(localName)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** What the header writes for an option, or else the null value. */
    static Value option(Port port, String key) {
        for (Header.Option option : port.options()) {
            if (option.key().text().equals(key)) {
                return option.value();
            }
        }
        return Value.NULL;
    }
}
