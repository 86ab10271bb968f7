package io.utlx.internal.editor.formatter;

import io.utlx.internal.editor.tree.Trees;
import io.utlx.internal.syntax.Body;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Header;
import io.utlx.internal.syntax.Span;
import io.utlx.internal.syntax.Step;
import io.utlx.internal.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Finds the constructs of a script, and gives its pieces their roles. */
final class Constructs {
    private final Pieces pieces;
    private final List<Construct> found = new ArrayList<>();
    /** The links of a chain that an outer link has dealt with, and members without braces of their own. */
    private final Set<Expr> covered = Collections.newSetFromMap(new IdentityHashMap<>());

    private Constructs(Pieces pieces) {
        this.pieces = pieces;
    }

    /** All of them by their start, the outer before the inner. */
    static List<Construct> of(SyntaxTree tree, Pieces pieces) {
        Constructs constructs = new Constructs(pieces);
        constructs.header(tree.header());
        constructs.body(tree.body());
        constructs.plainBrackets();
        constructs.found.sort(
                Comparator.comparingInt(Construct::first).thenComparingInt(construct -> -construct.last()));
        return constructs.found;
    }

    private void header(Header header) {
        if (!header.present()) {
            return;
        }
        options(header.settings());
        for (List<Header.Port> ports : List.of(header.inputs(), header.outputs())) {
            List<Integer> further = new ArrayList<>();
            for (int i = ports.size() - 1; i >= 0; i--) {
                Header.Port port = ports.get(i);
                options(port.options());
                int before = pieces.first(port.span()) - 1;
                if (pieces.get(before).is(",")) {
                    further.add(0, before + 1);
                    continue;
                }
                int keyword = pieces.get(before).is(":") ? before - 1 : before;
                pieces.get(keyword).startLine();
                int last = pieces.last(ports.get(i + further.size()).span());
                add(Construct.Kind.OTHER, keyword, last, List.copyOf(further));
                further.clear();
            }
        }
        pieces.get(pieces.last(header.span())).startLine();
        pieces.get(pieces.after(header.span())).startLine();
    }

    private void options(List<Header.Option> options) {
        if (!options.isEmpty()) {
            List<Integer> keys = firsts(options, option -> option.key().span());
            brackets(Construct.Kind.BRACES, keys.get(0) - 1, keys);
        }
    }

    private void body(Body body) {
        body.imports().forEach(line -> plain(line.span()));
        List<Expr> all = Trees.all(body.asBlock());
        List<Integer> statements = new ArrayList<>(firsts(body.imports(), Body.Import::span));
        statements.addAll(firsts(body.definitions(), Expr.Definition::span));
        if (body.result() != null) {
            statements.add(pieces.first(body.result().span()));
        }
        statements.forEach(statement -> pieces.get(statement).startLine());
        body.definitions().forEach(this::definition);
        for (Expr expr : all.subList(1, all.size())) {
            if (expr instanceof Expr.Template) {
                covered.addAll(Trees.all(expr));
            }
            roles(expr);
        }
    }

    private void roles(Expr expr) {
        if (covered.contains(expr)) {
            return;
        }
        int first = pieces.first(expr.span());
        if (expr instanceof Expr.Binary binary) {
            operators(binary);
        } else if (expr instanceof Expr.Pipe pipe) {
            pipes(pipe);
        } else if (expr instanceof Expr.If choice) {
            choice(choice);
        } else if (expr instanceof Expr.Block block) {
            block(block);
        } else if (expr instanceof Expr.Match match) {
            match(match);
        } else if (expr instanceof Expr.ObjectOf object) {
            object.members().forEach(member -> plain(member.span()));
            brackets(Construct.Kind.BRACES, first, firsts(object.members(), Expr.Member::span));
        } else if (expr instanceof Expr.ArrayOf array) {
            brackets(Construct.Kind.ARRAY, first, firsts(array.items(), Expr.Item::span));
        } else if (expr instanceof Expr.Negate || expr instanceof Expr.Numeral) {
            mark(first, Piece.Role.SIGN);
        } else if (!expr.children().isEmpty() && !(expr instanceof Expr.Group)) {
            suffixes(expr);
            plain(expr.span());
        }
    }

    private void suffixes(Expr expr) {
        if (expr instanceof Expr.Call call) {
            arguments(pieces.after(call.callee().span()), call.arguments());
        } else if (expr instanceof Expr.Navigate step && step.step() instanceof Step.Computed) {
            mark(pieces.partner(pieces.last(step.span())), Piece.Role.SUFFIX);
        } else if (expr instanceof Expr.Try attempt) {
            mark(pieces.after(attempt.body().span()), Piece.Role.ALIGNED);
        }
    }

    private void operators(Expr.Binary outermost) {
        List<Integer> joints = new ArrayList<>();
        Expr link = outermost;
        while (link instanceof Expr.Binary binary && binary.operator() == outermost.operator()) {
            covered.add(binary);
            joints.add(mark(pieces.after(binary.left().span()), Piece.Role.INFIX));
            link = binary.left();
        }
        add(Construct.Kind.OTHER, outermost.span(), joints);
    }

    private void pipes(Expr.Pipe outermost) {
        List<Integer> joints = new ArrayList<>();
        for (Expr link = outermost; link instanceof Expr.Pipe pipe; link = pipe.value()) {
            covered.add(pipe);
            joints.add(pieces.after(pipe.value().span()));
            if (pipe.arguments() != null) {
                arguments(pieces.after(pipe.callee().span()), pipe.arguments());
            }
        }
        // Where there is one call, spreading that reads better.
        add(Construct.Kind.OTHER, outermost.span(), joints.size() > 1 ? joints : List.of());
    }

    private void arguments(int opening, List<Expr> arguments) {
        mark(opening, Piece.Role.SUFFIX);
        Expr last = arguments.isEmpty() ? null : arguments.get(arguments.size() - 1);
        Expr tail = last instanceof Expr.Lambda lambda ? lambda.body() : last;
        boolean hugging = tail instanceof Expr.ObjectOf
                || tail instanceof Expr.ArrayOf
                || tail instanceof Expr.Match
                || (tail instanceof Expr.Block block
                        && pieces.get(pieces.first(block.span())).is("{"));
        brackets(hugging ? Construct.Kind.HUGGING : Construct.Kind.OTHER, opening, firsts(arguments, Expr::span));
    }

    private void choice(Expr.If outermost) {
        List<Integer> joints = new ArrayList<>();
        Expr.If.Form form = outermost.form();
        for (Expr link = outermost;
                link instanceof Expr.If choice && choice.form() == form;
                link = choice.otherwise()) {
            covered.add(choice);
            if (form == Expr.If.Form.TERNARY) {
                joints.add(mark(pieces.after(choice.condition().span()), Piece.Role.INFIX));
                joints.add(mark(pieces.after(choice.then().span()), Piece.Role.INFIX));
            } else if (choice.otherwise() != null) {
                int keyword = pieces.first(choice.otherwise().span()) - 1;
                // Between braces, else stays on their line.
                if (!pieces.get(keyword - 1).is("}") || !pieces.get(keyword + 1).is("{", "if")) {
                    joints.add(keyword);
                }
            }
        }
        add(form == Expr.If.Form.PREFIX ? Construct.Kind.CHOICE : Construct.Kind.OTHER, outermost.span(), joints);
    }

    private void block(Expr.Block block) {
        block.definitions().forEach(this::definition);
        List<Integer> entries = new ArrayList<>(firsts(block.definitions(), Expr.Definition::span));
        if (block.form() == Expr.Block.Form.MEMBERS && block.result() instanceof Expr.ObjectOf object) {
            covered.add(object);
            object.members().forEach(member -> plain(member.span()));
            entries.addAll(firsts(object.members(), Expr.Member::span));
        } else {
            entries.add(pieces.first(block.result().span()));
        }
        if (block.form() == Expr.Block.Form.LET_IN || block.form() == Expr.Block.Form.LINES) {
            add(Construct.Kind.LINES, block.span(), entries.subList(1, entries.size()));
        } else {
            padded(pieces.first(block.span()), entries);
        }
    }

    private void definition(Expr.Definition definition) {
        plain(definition.span());
        if (definition.function() && definition.value() instanceof Expr.Lambda lambda) {
            covered.add(lambda);
            mark(pieces.after(definition.name().span()), Piece.Role.SUFFIX);
            if (lambda.form() == Expr.Lambda.Form.BRACES) {
                mark(pieces.first(lambda.body().span()), Piece.Role.ALIGNED);
            }
        }
    }

    private void match(Expr.Match match) {
        plain(match.span());
        match.arms().forEach(arm -> plain(arm.span()));
        int opening = mark(pieces.after(match.subject().span()), Piece.Role.ALIGNED);
        padded(opening, firsts(match.arms(), Expr.Arm::span));
    }

    private void padded(int opening, List<Integer> entries) {
        mark(opening, Piece.Role.PADDED);
        mark(pieces.partner(opening), Piece.Role.PADDED);
        brackets(Construct.Kind.BRACES, opening, entries);
    }

    private void brackets(Construct.Kind kind, int opening, List<Integer> entries) {
        int closing = pieces.partner(opening);
        List<Integer> joints = new ArrayList<>(entries);
        if (!entries.isEmpty()) {
            joints.add(closing);
        }
        add(kind, opening, closing, joints);
    }

    /** Those of groups, parameters, conditions, indexes and the values of options. */
    private void plainBrackets() {
        Set<Integer> known = found.stream()
                .filter(construct ->
                        pieces.get(construct.first()).opens() && pieces.partner(construct.first()) == construct.last())
                .map(Construct::first)
                .collect(Collectors.toSet());
        for (int i = 0; i < pieces.size(); i++) {
            if (pieces.get(i).opens() && !known.contains(i)) {
                add(Construct.Kind.OTHER, i, pieces.partner(i), List.of());
            }
        }
    }

    private <T> List<Integer> firsts(List<T> parts, Function<T, Span> span) {
        return parts.stream().map(span).map(pieces::first).toList();
    }

    private int mark(int position, Piece.Role role) {
        pieces.get(position).roles.add(role);
        return position;
    }

    private void plain(Span span) {
        add(Construct.Kind.OTHER, span, List.of());
    }

    private void add(Construct.Kind kind, Span span, List<Integer> joints) {
        add(kind, pieces.first(span), pieces.last(span), joints);
    }

    private void add(Construct.Kind kind, int first, int last, List<Integer> joints) {
        found.add(new Construct(kind, first, last, joints));
    }
}
