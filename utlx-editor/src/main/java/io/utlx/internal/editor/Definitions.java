package io.utlx.internal.editor;

import io.utlx.internal.editor.result.Location;
import io.utlx.internal.editor.result.Place;
import io.utlx.internal.editor.result.Range;
import io.utlx.internal.resolve.Referent;
import io.utlx.internal.resolve.Resolution;
import io.utlx.internal.syntax.Body;
import io.utlx.internal.syntax.Header;
import io.utlx.internal.syntax.Name;
import io.utlx.internal.syntax.Span;
import io.utlx.internal.syntax.SyntaxTree;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Where names are defined and used. */
record Definitions(Analysis analysis) {
    /** What the name at a location stands for; the location may be in a module. */
    Optional<Resolution.Mention> mention(String script, Place place) {
        return analysis.trees().stream()
                .map(SyntaxTree::source)
                .filter(source -> source.name().equals(script))
                .findFirst()
                .flatMap(source ->
                        analysis.names().at(source, analysis.lines(source).offset(place)))
                .filter(mention -> !mention.span().text().isBlank());
    }

    /** The name that brings it in; none for a built-in, or an input that no header declares. */
    Optional<Name> nameOf(Referent referent) {
        if (referent instanceof Referent.Input input) {
            return analysis.tree().header().inputs().stream()
                    .skip(input.index())
                    .findFirst()
                    .map(Header.Port::name);
        }
        if (referent instanceof Referent.Import imported) {
            return Optional.of(imported.alias());
        }
        return referent instanceof Referent.Variable variable ? Optional.of(variable.name()) : Optional.empty();
    }

    /** The name of a module, and its path, lead to its file. */
    Optional<Location> definition(Place place) {
        int offset = analysis.offset(place);
        Place name = analysis.tree().body().imports().stream()
                .filter(line -> line.pathSpan().touches(analysis.source(), offset))
                .map(line -> analysis.range(line.alias().span()).start())
                .findFirst()
                .orElse(place);
        return mention(analysis.source().name(), name).flatMap(mention -> {
            if (mention.referent() instanceof Referent.Import imported && imported.module() != null) {
                return Optional.of(
                        analysis.location(new Span(imported.module().tree().source(), 0, 0)));
            }
            return nameOf(mention.referent()).map(found -> analysis.location(found.span()));
        });
    }

    /** Where the name at a place is defined, if that is at the top of a module, and so known to other scripts too. */
    Optional<Location> shared(Place place) {
        return mention(analysis.source().name(), place)
                .flatMap(mention -> nameOf(mention.referent()))
                .filter(name -> analysis.trees().stream()
                        .map(SyntaxTree::body)
                        .filter(body -> body.result() == null)
                        .flatMap(body -> body.definitions().stream())
                        .anyMatch(definition -> definition.name().equals(name)))
                .map(name -> analysis.location(name.span()));
    }

    List<Location> references(Referent referent, boolean withDefinition) {
        Stream<Span> definition = nameOf(referent).filter(name -> withDefinition).map(Name::span).stream();
        return Stream.concat(definition, analysis.names().usesOf(referent).stream())
                .sorted(Comparator.comparing((Span span) -> span.source().name())
                        .thenComparingInt(Span::start))
                .map(analysis::location)
                .toList();
    }

    /** The path in the script's import that leads to a module, if need be through others. */
    Optional<Range> importOf(String module) {
        return analysis.tree().body().imports().stream()
                .filter(line -> leadsTo(line, module, new HashSet<>()))
                .findFirst()
                .map(line -> analysis.range(line.pathSpan()));
    }

    private boolean leadsTo(Body.Import line, String wanted, Set<String> seen) {
        Span alias = line.alias().span();
        Referent referent = analysis.names()
                .at(alias.source(), alias.end())
                .map(Resolution.Mention::referent)
                .orElse(null);
        if (!(referent instanceof Referent.Import imported) || imported.module() == null) {
            return false;
        }
        SyntaxTree tree = imported.module().tree();
        return tree.source().name().equals(wanted)
                || (seen.add(tree.source().name())
                        && tree.body().imports().stream().anyMatch(next -> leadsTo(next, wanted, seen)));
    }
}
