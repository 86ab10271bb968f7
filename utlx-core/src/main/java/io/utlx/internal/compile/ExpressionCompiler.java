package io.utlx.internal.compile;

import io.utlx.error.LimitException;
import io.utlx.internal.base.shape.Shape;
import io.utlx.internal.eval.node.ArrayLiteral;
import io.utlx.internal.eval.node.Calculation;
import io.utlx.internal.eval.node.Comparison;
import io.utlx.internal.eval.node.Conditional;
import io.utlx.internal.eval.node.Constant;
import io.utlx.internal.eval.node.Equals;
import io.utlx.internal.eval.node.InputRead;
import io.utlx.internal.eval.node.Interpolation;
import io.utlx.internal.eval.node.KindTest;
import io.utlx.internal.eval.node.Negation;
import io.utlx.internal.eval.node.Node;
import io.utlx.internal.eval.node.ObjectAssembly;
import io.utlx.internal.eval.node.ObjectLiteral;
import io.utlx.internal.eval.node.OrElse;
import io.utlx.internal.eval.node.Truth;
import io.utlx.internal.resolve.Referent;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Span;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.Kind;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Compiles any expression: operators and literals itself, the rest through the compiler for that kind. */
final class ExpressionCompiler {
    private final Context context;
    private final Hoisting hoisting;
    private final BlockCompiler blocks;
    private final BuiltinBinder builtins;
    private final ChainCompiler chains;

    ExpressionCompiler(Context context) {
        this.context = context;
        this.hoisting = new Hoisting(context);
        this.blocks = new BlockCompiler(context, this);
        this.builtins = new BuiltinBinder(context);
        this.chains = new ChainCompiler(context, this, new CallCompiler(context, this, blocks, builtins));
    }

    Hoisting hoisting() {
        return hoisting;
    }

    BlockCompiler blocks() {
        return blocks;
    }

    Node compile(Expr expr, Layout frame) {
        return compile(expr, frame, false);
    }

    /** An operand is an argument, a let's value or what is indexed: something to look into, and no result. */
    Node compile(Expr expr, Layout frame, boolean operand) {
        int varying = frame.varying();
        int level = hoisting.level(expr, frame, operand);
        frame.varyWith(level);
        Node node = lower(expr, frame);
        frame.varyWith(varying);
        return context.noteLowered(expr, level < varying ? hoisting.keep(node, level, frame, operand) : node);
    }

    private Node lower(Expr expr, Layout frame) {
        if (ChainCompiler.isLink(expr)) {
            return chains.compile(expr, frame);
        } else if (expr instanceof Expr.Literal literal) {
            return new Constant(literal.value());
        } else if (expr instanceof Expr.Numeral numeral) {
            return number(numeral);
        } else if (expr instanceof Expr.Variable || expr instanceof Expr.InputName) {
            return name(expr, frame);
        } else if (expr instanceof Expr.Group group) {
            return compile(group.inner(), frame);
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary, compile(binary.left(), frame), compile(binary.right(), frame));
        } else if (expr instanceof Expr.ObjectOf object) {
            return object(object, frame);
        } else if (expr instanceof Expr.ArrayOf array) {
            return array(array, frame);
        } else if (expr instanceof Expr.If choice) {
            return conditional(
                    compile(choice.condition(), frame),
                    compile(choice.then(), frame),
                    choice.otherwise() == null ? new Constant(Value.NULL) : compile(choice.otherwise(), frame));
        }
        return lessCommon(expr, frame);
    }

    /** Apart from {@link #lower}, so that a deeply nested script needs less stack for each level. */
    private Node lessCommon(Expr expr, Layout frame) {
        if (expr instanceof Expr.Not not) {
            return context.fold(new Truth(compile(not.operand(), frame), true));
        } else if (expr instanceof Expr.Negate negate) {
            return context.fold(new Negation(compile(negate.operand(), frame), negate.span()));
        } else if (expr instanceof Expr.Template template) {
            List<Span> spans = template.children().stream().map(Expr::span).toList();
            return context.fold(new Interpolation(compileAll(template.children(), frame, false), spans));
        } else if (expr instanceof Expr.Lambda lambda) {
            return blocks.lambda(null, lambda, frame, true);
        } else if (expr instanceof Expr.Block block) {
            return blocks.block(block, frame);
        } else if (expr instanceof Expr.Match match) {
            return blocks.match(match, frame);
        }
        return blocks.tryCatch((Expr.Try) expr, frame);
    }

    /** The value that a name, or {@code Module.member}, stands for. */
    Node name(Expr use, Layout frame) {
        Referent referent = context.names().of(use);
        if (referent instanceof Referent.Variable variable) {
            return context.slots().read(variable, frame.level(), use.span());
        } else if (referent instanceof Referent.Input input) {
            return new InputRead(input.index());
        } else if (referent instanceof Referent.Function function) {
            return builtins.reference(function, use.span());
        }
        return Context.broken(use.span());
    }

    private Node number(Expr.Numeral numeral) {
        try {
            return context.number(numeral);
        } catch (LimitException e) {
            throw numeral.span().exceeded(e, null);
        }
    }

    List<Node> compileAll(List<Expr> exprs, Layout frame, boolean operands) {
        List<Node> nodes = new ArrayList<>();
        for (Expr expr : exprs) {
            nodes.add(compile(expr, frame, operands));
        }
        return nodes;
    }

    private Node binary(Expr.Binary binary, Node left, Node right) {
        return switch (binary.operator()) {
            case AND -> conditional(left, truth(right, false), new Constant(BooleanValue.FALSE));
            case OR -> conditional(left, new Constant(BooleanValue.TRUE), truth(right, false));
            case OR_ELSE -> context.fold(new OrElse(left, right));
            case EQUAL -> equality(left, right);
            case NOT_EQUAL -> truth(equality(left, right), true);
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
                context.fold(new Comparison(binary.operator(), left, right, binary.span()));
            default -> context.fold(new Calculation(binary.operator(), left, right, binary.span()));
        };
    }

    private Node truth(Node operand, boolean negated) {
        return context.fold(new Truth(operand, negated));
    }

    /** A test for null needs nothing below the value, which lets readers skip that. */
    private Node equality(Node left, Node right) {
        boolean withNull =
                right instanceof Constant constant && constant.value().isNull();
        return context.fold(withNull ? new KindTest(left, Kind.NULL) : new Equals(left, right));
    }

    private Node conditional(Node condition, Node then, Node otherwise) {
        return context.fold(new Conditional(condition, then, otherwise));
    }

    private Node array(Expr.ArrayOf array, Layout frame) {
        List<ArrayLiteral.Part> parts = new ArrayList<>();
        for (Expr.Item item : array.items()) {
            parts.add(new ArrayLiteral.Part(
                    compile(item.value(), frame), item.spread(), item.value().span()));
        }
        return context.fold(new ArrayLiteral(parts));
    }

    private Node object(Expr.ObjectOf object, Layout frame) {
        List<ObjectAssembly.Part> parts = new ArrayList<>();
        Set<String> knownKeys = new LinkedHashSet<>();
        for (Expr.Member member : object.members()) {
            Expr key = member.key();
            if (key instanceof Expr.Literal literal) {
                knownKeys.add(literal.value().text());
            }
            parts.add(new ObjectAssembly.Part(
                    key == null ? null : compile(key, frame),
                    compile(member.value(), frame),
                    key == null ? member.value().span() : key.span()));
        }
        if (knownKeys.size() < parts.size()) {
            return context.fold(new ObjectAssembly(parts));
        }
        List<Node> values = parts.stream().map(ObjectAssembly.Part::value).toList();
        return context.fold(new ObjectLiteral(Shape.shared(knownKeys.toArray(new String[0])), values));
    }
}
