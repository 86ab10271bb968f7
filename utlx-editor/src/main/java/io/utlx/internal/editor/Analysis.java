package io.utlx.internal.editor;

import io.utlx.ModuleResolver;
import io.utlx.Utlx;
import io.utlx.internal.check.Checker;
import io.utlx.internal.check.Typing;
import io.utlx.internal.compile.ResolvedScript;
import io.utlx.internal.editor.result.Location;
import io.utlx.internal.editor.result.Place;
import io.utlx.internal.editor.result.Range;
import io.utlx.internal.resolve.Referent;
import io.utlx.internal.resolve.Resolution;
import io.utlx.internal.syntax.SourceText;
import io.utlx.internal.syntax.Span;
import io.utlx.internal.syntax.SyntaxTree;
import io.utlx.internal.syntax.Token;
import io.utlx.internal.types.ValueType;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One text of a script, resolved, and with its types once they are asked for. */
final class Analysis {
    private final Supplier<Utlx.Builder> settings;
    private final Utlx engine;
    private final Samples samples;
    private final ResolvedScript script;
    private final Map<SourceText, Lines> lines = new HashMap<>();
    private @Nullable Typing typing;

    Analysis(Supplier<Utlx.Builder> settings, String name, String text, Samples samples) {
        this.settings = settings;
        this.engine = settings.get().build();
        this.samples = samples;
        this.script = engine.resolve(name, text);
    }

    /** The same script with another text. */
    Analysis with(String text) {
        return new Analysis(settings, source().name(), text, samples);
    }

    /** The same script, where it and its modules have these texts. It finds no other file, and so no schema. */
    Analysis withFiles(Map<String, String> texts) {
        ModuleResolver files =
                location -> Optional.ofNullable(texts.get(location)).orElseThrow(() -> new IOException("not read"));
        String name = source().name();
        return new Analysis(() -> settings().modules(files), name, texts.getOrDefault(name, text()), Samples.NONE);
    }

    Utlx.Builder settings() {
        return settings.get();
    }

    Utlx engine() {
        return engine;
    }

    Samples samples() {
        return samples;
    }

    ResolvedScript script() {
        return script;
    }

    SyntaxTree tree() {
        return script.tree();
    }

    /** The script's tree, and then those of its modules. */
    List<SyntaxTree> trees() {
        return Stream.concat(Stream.of(tree()), names().modules().stream().map(Referent.Module::tree))
                .toList();
    }

    Resolution names() {
        return script.names();
    }

    SourceText source() {
        return tree().source();
    }

    String text() {
        return source().text();
    }

    Map<String, ValueType> sampleTypes() {
        return samples.types(engine, script);
    }

    Typing typing() {
        if (typing == null) {
            typing = Checker.check(script, sampleTypes());
        }
        return typing;
    }

    /** The tokens that start before an offset. */
    List<Token> tokensBefore(int offset) {
        return tree().tokens().stream()
                .takeWhile(
                        token -> token.type() != Token.Type.END && token.span().start() < offset)
                .toList();
    }

    Lines lines(SourceText source) {
        return lines.computeIfAbsent(source, Lines::new);
    }

    int offset(Place place) {
        return lines(source()).offset(place);
    }

    Range range(Span span) {
        return lines(span.source()).range(span);
    }

    Location location(Span span) {
        return new Location(span.source().name(), range(span));
    }
}
