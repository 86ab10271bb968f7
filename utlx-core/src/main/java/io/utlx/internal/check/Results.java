package io.utlx.internal.check;

import io.utlx.config.Format;
import io.utlx.internal.base.Wording;
import io.utlx.internal.compile.Port;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Span;
import io.utlx.internal.types.ElementType;
import io.utlx.internal.types.Member;
import io.utlx.internal.types.ObjectType;
import io.utlx.internal.types.Origin;
import io.utlx.internal.types.ScalarType;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.types.ValueType.Basic;
import io.utlx.internal.types.ValueType.Constant;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Checks the result of a script for each output. */
final class Results {
    private Results() {}

    static void check(Pass pass, ValueType result, boolean hasSamples) {
        List<Port> outputs = pass.script.outputs();
        Span at = pass.script.tree().body().asBlock().result().span();
        for (Port output : outputs) {
            ValueType type = outputs.size() == 1 ? result : new Lookup(pass, output.name()).in(result);
            if (output.type() instanceof ElementType document) {
                new XmlResult(pass, output).document(type, document, at);
            } else if (output.type() != Basic.ANY) {
                new DataResult(pass, output).whole(type, at);
            }
            if (hasSamples
                    && Set.of(Format.JSON, Format.JSONL, Format.YAML, Format.ODATA)
                            .contains(output.format())) {
                new ShiftingShapes(pass).find(type, at);
            }
        }
    }

    /** Where the script writes a member, or else what holds it. */
    static Pass.Site siteOf(Pass pass, Member member, Span otherwise) {
        return pass.sites.getOrDefault(member, new Pass.Site(otherwise, otherwise, null));
    }

    /** The opening brace of an object, if the script writes it out; and it is noted what the schema expects there. */
    static Span startOf(Pass pass, ObjectType object, ValueType expected, Span otherwise) {
        Expr.ObjectOf literal = pass.literals.get(object);
        if (literal == null) {
            return otherwise;
        }
        if (pass.typing != null) {
            pass.typing.expect(literal, expected);
        }
        return new Span(
                literal.span().source(), literal.span().start(), literal.span().start() + 1);
    }

    /** Reports a constant that no alternative of a simple type takes. */
    static void checkConstant(Pass pass, Constant constant, List<ScalarType> allowed, String name, Span at) {
        Value value = constant.value();
        Optional<String> rule = Optional.empty();
        List<Value> listed = new ArrayList<>();
        for (ScalarType type : allowed) {
            Optional<String> broken = type.facets().brokenBy(value);
            if (!type.enumeration().isEmpty() && !Enumerations.has(type.enumeration(), value)) {
                listed.addAll(type.enumeration());
            } else if (broken.isEmpty()) {
                return;
            } else if (rule.isEmpty()) {
                rule = broken;
            }
        }
        if (!allowed.isEmpty()) {
            Origin origin = allowed.get(0).origin();
            pass.findings.mistake(
                    at,
                    name + " cannot be " + constant,
                    rule.map(words -> origin.file() + " says that it " + words)
                            .orElseGet(() -> Enumerations.hint(listed, value, origin)));
        }
    }

    static void reportMissing(Pass pass, String owner, List<String> missing, Origin origin, Span at) {
        if (!missing.isEmpty()) {
            pass.findings.mistake(
                    at,
                    owner + " lacks " + Wording.list(missing).replace("...", "…") + ", which " + origin.file()
                            + " requires",
                    null);
        }
    }
}
