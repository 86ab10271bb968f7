package io.utlx.internal.compile;

import io.utlx.config.Dialect;
import io.utlx.config.Format;
import io.utlx.config.NumberMode;
import io.utlx.error.ScriptException;
import io.utlx.internal.compile.analysis.ProjectionAnalysis;
import io.utlx.internal.compile.analysis.StreamAnalysis;
import io.utlx.internal.compile.analysis.StreamPlan;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.eval.node.Node;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.registry.Codecs;
import io.utlx.internal.limit.LargeStack;
import io.utlx.internal.syntax.Body;
import io.utlx.internal.syntax.Diagnostics;
import io.utlx.internal.syntax.Header;
import io.utlx.internal.syntax.Parser;
import io.utlx.internal.syntax.SourceText;
import io.utlx.internal.syntax.Span;
import io.utlx.udm.ObjectValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Compiles one script. */
public final class ScriptCompiler {
    private final SourceText source;
    private final Settings settings;
    private final Diagnostics diagnostics = new Diagnostics();
    private Dialect dialect;
    private NumberMode numbers;

    private ScriptCompiler(SourceText source, Settings settings) {
        this.source = source;
        this.settings = settings;
        this.dialect = settings.dialect();
        this.numbers = numbersOf(dialect, settings.numbers());
    }

    /**
     * Compiles a script, whose name is also the location that its imports are found beside.
     *
     * @param dotIsInput whether an expression may start with a dot, which then stands for the input
     * @throws ScriptException with as many independent errors as one pass finds
     */
    public static Program compile(String name, String text, boolean dotIsInput, Settings settings) {
        SourceText source = new SourceText(name, text);
        try {
            return new ScriptCompiler(source, settings).compile(dotIsInput);
        } catch (StackOverflowError e) {
            return LargeStack.run(settings.limits(), () -> new ScriptCompiler(source, settings).compile(dotIsInput));
        }
    }

    private Program compile(boolean dotIsInput) {
        Parser parser = new Parser(source, settings.limits(), diagnostics);
        Header header = parser.header();
        Span start = new Span(source, 0, 0);
        applySettings(new Port("utlx", Format.AUTO, header.settings(), start));
        List<Port> inputs = Port.of(
                header.inputs(), new Port("input", Format.AUTO, List.of(), start), settings.inputFormat(), diagnostics);
        List<Port> outputs = Port.of(
                header.outputs(),
                new Port("output", Format.JSON, List.of(), start),
                header.outputs().size() > 1 ? null : settings.outputFormat(),
                diagnostics);
        int declared = inputs.size();
        for (String name : settings.contextInputs()) {
            if (inputs.stream().noneMatch(port -> port.name().equals(name))) {
                inputs.add(new Port(name, Format.JAVA, List.of(), start));
            }
        }
        List<String> inputNames = inputs.stream().map(Port::name).toList();
        Body body = parser.body(dialect, inputNames, dotIsInput);

        Context context = new Context(settings, dialect, numbers, diagnostics);
        Scope scope = Scope.outermost(inputNames, declared);
        Node root = new BodyCompiler(context).script(body, scope);
        List<Program.In> readers = readers(inputs, declared, root, context.needsParents());
        List<Program.Out> writers = writers(outputs);
        if (diagnostics.hasErrors()) {
            throw diagnostics.failure();
        }
        StreamPlan plan = settings.optimise()
                ? streamPlan(root, readers, writers, context.needsParents())
                : StreamPlan.none("optimisations are off");
        return new Program(
                root,
                Objects.requireNonNull(body.result()).span(),
                scope.frameSize(),
                dialect,
                numbers,
                settings.limits(),
                header.present(),
                readers,
                writers,
                plan,
                diagnostics.warnings());
    }

    /** The plan for the first input that can stream, or else why the first cannot. */
    private static StreamPlan streamPlan(
            Node root, List<Program.In> inputs, List<Program.Out> outputs, boolean parents) {
        if (parents) {
            return StreamPlan.none("it calls a function that needs the parents of XML elements");
        }
        StreamAnalysis analysis = new StreamAnalysis(root);
        List<Format> written = outputs.stream().map(Program.Out::format).toList();
        List<StreamPlan> plans = IntStream.range(0, inputs.size())
                .mapToObj(i ->
                        analysis.plan(i, inputs.get(i).name(), inputs.get(i).format(), written))
                .toList();
        return plans.stream().filter(StreamPlan::streams).findFirst().orElse(plans.get(0));
    }

    private void applySettings(Port version) {
        version.open(ObjectValue.EMPTY, dialect, diagnostics, options -> {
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

    private List<Program.In> readers(List<Port> inputs, int declared, Node root, boolean needsParents) {
        Map<Integer, Projection> projections = ProjectionAnalysis.of(root);
        List<Program.In> readers = new ArrayList<>();
        for (int i = 0; i < inputs.size(); i++) {
            Port port = inputs.get(i);
            boolean isDeclared = i < declared;
            boolean isRead = projections.containsKey(i);
            Projection projection = needsParents
                    ? Projection.ALL_WITH_PARENTS
                    : settings.optimise() ? projections.getOrDefault(i, Projection.ALL) : Projection.ALL;
            ObjectValue overrides = i == 0 ? settings.inputOptions() : ObjectValue.EMPTY;
            port.open(overrides, dialect, diagnostics, options -> Codecs.reader(port.format(), options, projection))
                    .ifPresent(reader -> readers.add(new Program.In(
                            port.name(), port.format(), isDeclared, isRead ? projection : null, reader)));
        }
        return List.copyOf(readers);
    }

    private List<Program.Out> writers(List<Port> outputs) {
        List<Program.Out> writers = new ArrayList<>();
        for (Port port : outputs) {
            if (port.format() == Format.AUTO) {
                diagnostics.error(port.span(), "auto is a format for inputs only", "name the format, such as json");
                continue;
            }
            ObjectValue overrides = port.shareOf(settings.outputOptions(), outputs);
            port.open(overrides, dialect, diagnostics, options -> Codecs.writer(port.format(), options))
                    .ifPresent(writer -> writers.add(new Program.Out(port.name(), port.format(), writer)));
        }
        return List.copyOf(writers);
    }
}
