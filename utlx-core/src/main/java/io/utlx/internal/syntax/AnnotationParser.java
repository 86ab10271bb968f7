package io.utlx.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses type annotations. */
record AnnotationParser(Tokens tokens) {

    /** The type after a colon, if one stands here. */
    @Nullable
    Annotation optional() {
        return tokens.accept(":") ? union(0) : null;
    }

    private Annotation union(int depth) {
        List<Annotation> alternatives = new ArrayList<>();
        do {
            alternatives.add(single(depth));
        } while (tokens.accept("|"));
        Annotation first = alternatives.get(0);
        return alternatives.size() == 1 ? first : new Annotation.Union(alternatives, tokens.since(first.span()));
    }

    private Annotation single(int depth) {
        tokens.checkDepth(depth, "The script");
        Name name = tokens.hyphenated("a type, such as String");
        List<Annotation> arguments = new ArrayList<>();
        if (tokens.accept("<")) {
            do {
                arguments.add(union(depth + 1));
            } while (tokens.accept(","));
            if (tokens.at(">=")) {
                tokens.takeFirstCharacter();
            } else {
                tokens.expect(">", "to close the type");
            }
        }
        Annotation type = new Annotation.Named(name, arguments, tokens.since(name.span()));
        boolean orNull = false;
        while (tokens.accept("?")) {
            orNull = true;
        }
        return orNull ? new Annotation.OrNull(type, tokens.since(name.span())) : type;
    }
}
