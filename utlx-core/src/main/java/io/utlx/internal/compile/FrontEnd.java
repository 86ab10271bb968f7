package io.utlx.internal.compile;

import io.utlx.config.Dialect;
import io.utlx.config.Format;
import io.utlx.config.NumberMode;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.limit.LargeStack;
import io.utlx.internal.resolve.Resolution;
import io.utlx.internal.resolve.Resolver;
import io.utlx.internal.syntax.Diagnostics;
import io.utlx.internal.syntax.Header;
import io.utlx.internal.syntax.Parser;
import io.utlx.internal.syntax.SourceText;
import io.utlx.internal.syntax.Span;
import io.utlx.internal.syntax.SyntaxTree;
import io.utlx.udm.ObjectValue;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Parses a script and resolves its names. The compiler starts here, and so does any tool that reads scripts. */
public final class FrontEnd {
    private final SourceText source;
    private final Settings settings;
    private final Diagnostics diagnostics = new Diagnostics();
    private Dialect dialect;
    private NumberMode numbers;

    private FrontEnd(SourceText source, Settings settings) {
        this.source = source;
        this.settings = settings;
        this.dialect = settings.dialect();
        this.numbers = numbersOf(dialect, settings.numbers());
    }

    /**
     * Reads a script, which may be unfinished: its errors are in the result. Its name is also the location that its
     * imports are found beside.
     *
     * @param dotIsInput whether an expression may start with a dot, which then stands for the input
     */
    public static ResolvedScript read(SourceText source, boolean dotIsInput, Settings settings) {
        try {
            return new FrontEnd(source, settings).read(dotIsInput);
        } catch (StackOverflowError e) {
            return LargeStack.run(settings.limits(), () -> new FrontEnd(source, settings).read(dotIsInput));
        }
    }

    private ResolvedScript read(boolean dotIsInput) {
        Parser parser = new Parser(source, settings.limits(), diagnostics);
        Header header = parser.header();
        // What seems wrong in a broken text may only follow from that, and is not reported.
        Diagnostics ofHeader = diagnostics.isBroken() ? new Diagnostics() : diagnostics;
        Span start = new Span(source, 0, 0);
        applySettings(new Port("utlx", Format.AUTO, header.settings(), start), ofHeader);
        Contracts contracts = new Contracts(settings, dialect, ofHeader);
        List<Port> inputs = Port.of(
                header.inputs(),
                new Port("input", Format.AUTO, List.of(), start),
                settings.inputFormat(),
                contracts,
                ofHeader);
        List<Port> outputs = Port.of(
                header.outputs(),
                new Port("output", Format.JSON, List.of(), start),
                header.outputs().size() > 1 ? null : settings.outputFormat(),
                contracts,
                ofHeader);
        int declared = inputs.size();
        for (String name : settings.contextInputs()) {
            if (inputs.stream().noneMatch(port -> port.name().equals(name))) {
                inputs.add(new Port(name, Format.JAVA, List.of(), start));
            }
        }
        List<String> inputNames = inputs.stream().map(Port::name).toList();
        SyntaxTree tree = parser.tree(dialect, inputNames, dotIsInput);

        Diagnostics ofNames = new Diagnostics();
        Resolution names =
                new Resolver(settings.functions(), moduleParser(), ofNames).script(tree, inputNames, declared);
        if (!diagnostics.isBroken()) {
            diagnostics.addAll(ofNames);
        }
        return new ResolvedScript(
                tree, names, dialect, numbers, List.copyOf(inputs), declared, List.copyOf(outputs), diagnostics);
    }

    private Resolver.@Nullable ModuleParser moduleParser() {
        Settings.ModuleLoader loader = settings.modules();
        if (loader == null) {
            return null;
        }
        return location -> new Parser(new SourceText(location, loader.load(location)), settings.limits(), diagnostics)
                .tree(dialect, List.of(), false);
    }

    private void applySettings(Port version, Diagnostics ofHeader) {
        version.open(ObjectValue.EMPTY, dialect, ofHeader, options -> {
            options.choice("dialect", "standard", "strict", "reference").ifPresent(word -> {
                dialect = Dialect.valueOf(word.toUpperCase(Locale.ROOT));
                // What the header asks for, if only through its dialect, comes before what the host does.
                numbers = numbersOf(dialect, Rule.DECIMAL_BY_DEFAULT.holdsIn(dialect) ? null : settings.numbers());
            });
            options.choice("numbers", "double", "decimal")
                    .ifPresent(word -> numbers = NumberMode.valueOf(word.toUpperCase(Locale.ROOT)));
            options.rejectUnknown();
            return options;
        });
    }

    private static NumberMode numbersOf(Dialect dialect, @Nullable NumberMode chosen) {
        return Objects.requireNonNullElse(chosen, Rule.defaultNumbers(dialect));
    }
}
