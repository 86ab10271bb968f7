package io.utlx.internal.editor;

import io.utlx.internal.editor.result.Signatures;
import io.utlx.internal.editor.tree.Brackets;
import io.utlx.internal.editor.tree.Trees;
import io.utlx.internal.resolve.Resolution;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Span;
import io.utlx.internal.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the call that the cursor is in, and which of its arguments is being written. */
final class SignatureHelp {
    private SignatureHelp() {}

    static Optional<Signatures> at(Analysis analysis, int offset) {
        List<Token> tokens = analysis.tokensBefore(offset);
        for (Brackets.Open open : Brackets.openAfter(tokens)) {
            int callee = open.token().index() - 1;
            if (!open.token().is("(") || callee < 0 || tokens.get(callee).type() != Token.Type.NAME) {
                continue;
            }
            Span name = tokens.get(callee).span();
            Optional<Resolution.Mention> mention = analysis.names().at(name.source(), name.end());
            List<Functions.Form> forms = mention.map(found -> Functions.forms(analysis, found.referent()))
                    .orElse(List.of());
            if (!forms.isEmpty()) {
                // What a pipe passes on is the first argument.
                boolean piped = Trees.around(analysis.tree(), name.end()).stream()
                        .anyMatch(expr -> expr instanceof Expr.Pipe pipe
                                && pipe.callee().span().end() == name.end());
                return Optional.of(signatures(forms, open.commas() + (piped ? 1 : 0)));
            }
        }
        return Optional.empty();
    }

    private static Signatures signatures(List<Functions.Form> forms, int argument) {
        int active = IntStream.range(0, forms.size())
                .filter(i -> forms.get(i).fits().test(argument + 1))
                .findFirst()
                .orElse(0);
        List<Signatures.Form> shown = forms.stream()
                .map(form -> new Signatures.Form(form.signature(), form.documentation(), parameters(form.signature())))
                .toList();
        int last = shown.get(active).parameters().size() - 1;
        boolean rest = forms.get(active).fits().test(argument + 1);
        return new Signatures(shown, active, rest ? Math.min(argument, last) : argument);
    }

    /** Cuts a signature at the commas that are not inside a type. */
    private static List<Signatures.Parameter> parameters(String signature) {
        List<Signatures.Parameter> parameters = new ArrayList<>();
        int start = signature.indexOf('(') + 1;
        int depth = 0;
        for (int i = start; i < signature.length() && depth >= 0; i++) {
            char c = signature.charAt(i);
            if ("([{<".indexOf(c) >= 0) {
                depth++;
            } else if (")]}>".indexOf(c) >= 0 && !signature.startsWith("->", i - 1)) {
                depth--;
            }
            if ((depth < 0 || (depth == 0 && c == ',')) && i > start) {
                parameters.add(new Signatures.Parameter(start, i));
                start = i + ", ".length();
            }
        }
        return parameters;
    }
}
