package io.utlx.internal.editor;

import io.utlx.error.Position;
import io.utlx.internal.editor.result.Place;
import io.utlx.internal.editor.tree.Brackets;
import io.utlx.internal.editor.tree.Trees;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.SourceText;
import io.utlx.internal.syntax.Span;
import io.utlx.internal.syntax.SyntaxTree;
import io.utlx.internal.syntax.Token;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes an error out of a script, so that the rest can run, and leaves the call of one function in it as it is. */
record Repairs(SyntaxTree tree, String kept) {
    /** The text with that error gone, if there is a way. */
    Optional<String> without(Position error) {
        SourceText source = tree.source();
        if (!error.script().equals(source.name())) {
            return Optional.empty();
        }
        int offset = new Lines(source).offset(new Place(error.line() - 1, error.column() - 1));
        String closings = Brackets.openAfter(tree.tokens()).stream()
                .map(open -> "\n" + open.closing())
                .collect(Collectors.joining());
        if (offset >= tree.body().end().start() && !closings.isEmpty()) {
            return Optional.of(source.text() + closings);
        }
        if (tree.body().result() == null) {
            return Optional.of(source.text() + "\nnull");
        }
        return partAt(offset)
                .map(part -> replaced(part, " null\n"))
                .or(() -> danglingBefore(offset).map(token -> replaced(token, " ")));
    }

    private Optional<Span> partAt(int offset) {
        return Trees.all(tree.body().asBlock()).stream()
                .flatMap(Repairs::parts)
                .map(Expr::span)
                .filter(part ->
                        part.touches(tree.source(), offset) && !part.text().contains(kept))
                .reduce((outer, inner) -> inner);
    }

    /** The parts that are worked out each by itself: members, elements, definitions and results. */
    private static Stream<Expr> parts(Expr expr) {
        if (expr instanceof Expr.ObjectOf object) {
            // Where the colon is missing, no value helps.
            return object.members().stream()
                    .filter(member -> member.span().text().contains(":"))
                    .map(Expr.Member::value);
        }
        if (expr instanceof Expr.Block block) {
            return block.children().stream()
                    .filter(part -> block.form() != Expr.Block.Form.MEMBERS || !part.equals(block.result()))
                    .map(part -> part instanceof Expr.Lambda lambda && lambda.form() != Expr.Lambda.Form.BRACES
                            ? lambda.body()
                            : part)
                    .filter(part -> !(part instanceof Expr.Lambda));
        }
        return expr instanceof Expr.ArrayOf ? expr.children().stream() : Stream.empty();
    }

    /** The dot, operator or key that was typed last, if it stands after the call. */
    private Optional<Span> danglingBefore(int offset) {
        int end = Trees.all(tree.body().asBlock()).stream()
                .filter(expr -> expr instanceof Expr.Call call
                        && call.callee().span().text().equals(kept))
                .mapToInt(call -> call.span().end())
                .max()
                .orElse(Integer.MAX_VALUE);
        return tree.tokens().stream()
                .filter(token -> token.type() != Token.Type.END
                        && token.span().start() >= end
                        && token.span().end() <= offset)
                .reduce((earlier, later) -> later)
                .filter(token -> Stream.of(")", "]", "}").noneMatch(token::is))
                .map(Token::span);
    }

    private static String replaced(Span span, String text) {
        return span.source().text().substring(0, span.start())
                + text
                + span.source().text().substring(span.end());
    }
}
