package io.utlx.internal.compile;

import io.utlx.config.Dialect;
import io.utlx.config.Format;
import io.utlx.error.ScriptException;
import io.utlx.internal.compile.analysis.ProjectionAnalysis;
import io.utlx.internal.compile.analysis.StreamPlan;
import io.utlx.internal.compile.analysis.Streaming;
import io.utlx.internal.eval.node.Node;
import io.utlx.internal.format.DocumentWriter;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.registry.Codecs;
import io.utlx.internal.limit.LargeStack;
import io.utlx.internal.syntax.Diagnostics;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.validate.Contract;
import io.utlx.internal.validate.InputGuard;
import io.utlx.internal.validate.OutputGuard;
import io.utlx.udm.ObjectValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Makes a program of a script: it lowers the resolved tree to evaluator nodes, and plans reading and writing. */
public final class ScriptCompiler {
    private final ResolvedScript script;
    private final Settings settings;
    private final Dialect dialect;
    private final Diagnostics diagnostics = new Diagnostics();

    private ScriptCompiler(ResolvedScript script, Settings settings) {
        this.script = script;
        this.settings = settings;
        this.dialect = script.dialect();
        diagnostics.addAll(script.diagnostics());
    }

    /**
     * Compiles what {@link FrontEnd#read} has made of a script with the same settings.
     *
     * @throws ScriptException with as many independent errors as one pass finds
     */
    public static Program compile(ResolvedScript script, Settings settings) {
        if (script.diagnostics().isBroken() || script.tree().body().result() == null) {
            throw script.diagnostics().failure();
        }
        try {
            return new ScriptCompiler(script, settings).compile();
        } catch (StackOverflowError e) {
            return LargeStack.run(settings.limits(), () -> new ScriptCompiler(script, settings).compile());
        }
    }

    private Program compile() {
        Context context = new Context(script, settings, diagnostics);
        Layout frame = new Layout();
        Expr.Block body = script.tree().body().asBlock();
        Node root = new ExpressionCompiler(context).blocks().script(body, frame);
        Streaming streaming = streaming(root, context.needsParents());
        List<Program.In> readers =
                readers(script.inputs(), script.declaredInputs(), streaming.projections(), context.needsParents());
        List<Program.Out> writers = writers(script.outputs());
        if (diagnostics.hasErrors()) {
            throw diagnostics.failure();
        }
        context.plan();
        return new Program(
                root,
                body.result().span(),
                frame.size(),
                dialect,
                script.numbers(),
                settings.limits(),
                script.tree().header().present(),
                readers,
                writers,
                streaming.plan(),
                diagnostics.warnings());
    }

    private Streaming streaming(Node root, boolean needsParents) {
        Map<Integer, Projection> projections = ProjectionAnalysis.of(root);
        if (!settings.optimise() || needsParents || diagnostics.hasErrors()) {
            String reason = settings.optimise()
                    ? "it calls a function that needs the parents of XML elements"
                    : "optimisations are off";
            return new Streaming(StreamPlan.none(reason), projections);
        }
        for (Port port : script.inputs()) {
            if (port.contract() != null && port.contract().needsWhole(port.format())) {
                String reason = "$" + port.name() + " is validated, and the header does not name its format";
                return new Streaming(StreamPlan.none(reason), projections);
            }
        }
        return Streaming.of(
                root,
                script.inputs().stream()
                        .map(port -> new Streaming.Input(port.name(), port.format()))
                        .toList(),
                projections,
                script.outputs().stream().map(Port::format).toList());
    }

    private List<Program.In> readers(
            List<Port> inputs, int declared, Map<Integer, Projection> projections, boolean needsParents) {
        List<Program.In> readers = new ArrayList<>();
        for (int i = 0; i < inputs.size(); i++) {
            Port port = inputs.get(i);
            boolean isDeclared = i < declared;
            Contract contract = port.contract();
            boolean isRead = projections.containsKey(i) || (contract != null && contract.isBinding());
            Projection projection = needsParents
                    ? Projection.ALL_WITH_PARENTS
                    : settings.optimise() ? projections.getOrDefault(i, Projection.ALL) : Projection.ALL;
            ObjectValue overrides = i == 0 ? settings.inputOptions() : ObjectValue.EMPTY;
            port.open(
                            overrides,
                            dialect,
                            diagnostics,
                            options -> contract == null
                                    ? Codecs.reader(port.format(), options, projection)
                                    : new InputGuard(name(), contract, port.format(), options, projection))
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
            port.open(overrides, dialect, diagnostics, options -> output(port, options.with(script.numbers())))
                    .ifPresent(writers::add);
        }
        return List.copyOf(writers);
    }

    private Program.Out output(Port port, Options options) {
        DocumentWriter writer = Codecs.writer(port.format(), options);
        Contract contract = port.contract();
        OutputGuard guard = contract == null || !contract.validates()
                ? null
                : new OutputGuard(name(), port.name(), contract, port.format(), options, settings.limits());
        return new Program.Out(port.name(), port.format(), writer, guard);
    }

    private String name() {
        return script.tree().source().name();
    }
}
