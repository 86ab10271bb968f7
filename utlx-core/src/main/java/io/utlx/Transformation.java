package io.utlx;

import io.utlx.config.Dialect;
import io.utlx.config.Format;
import io.utlx.config.Limits;
import io.utlx.error.Problem;
import io.utlx.internal.base.Internal;
import io.utlx.internal.compile.Program;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.engine.Execution;
import io.utlx.internal.engine.Payload;
import io.utlx.internal.engine.Results;
import io.utlx.internal.format.Projection;
import io.utlx.internal.validate.OutputGuard;
import io.utlx.udm.Value;
import io.utlx.udm.XmlName;
import java.io.OutputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A compiled script. It is immutable, and any number of threads can run it at once.
 *
 * <p>Inputs are given by name. The first one may also be given as {@code input}, and the only one under any name. An
 * input that the script never mentions is neither needed nor touched, unless it must match a schema.
 */
public final class Transformation {
    private final Program program;
    private final Program.Out output;
    private final List<String> inputNames;

    Transformation(Program program) {
        this.program = program;
        this.output = Results.whole(program);
        this.inputNames = program.inputs().stream()
                .filter(Program.In::declared)
                .map(Program.In::name)
                .toList();
    }

    /** Runs the script on its first input. */
    public Output transform(Input input) {
        return run(name -> name.equals(inputNames.get(0)) ? input.payload() : null);
    }

    /** Runs the script on named inputs. */
    public Output transform(Map<String, Input> inputs) {
        return run(name -> find(name, inputs));
    }

    /**
     * Runs the script and writes the result to a stream, which is flushed but not closed. If the script {@linkplain
     * #streams() streams}, this takes constant memory. After a failure the stream may hold the start of the output:
     * JSON and XML then lack their end, but CSV and JSON Lines cannot show that, so discard it.
     */
    public ContentType transformTo(Map<String, Input> inputs, OutputStream stream) {
        return transformTo(inputs, stream, Execution.READ_WHOLE);
    }

    ContentType transformTo(Map<String, Input> inputs, OutputStream stream, int streamAbove) {
        if (program.outputs().size() > 1) {
            Output all = transform(inputs);
            all.writeTo(stream);
            return all.contentType();
        }
        try (Execution execution = new Execution(program, name -> find(name, inputs))) {
            OutputGuard.Writing result = out -> execution.writeTo(out, output.writer(), streamAbove);
            OutputGuard guard = output.guard();
            return new ContentType(output.format(), guard == null ? result.to(stream) : guard.deliver(result, stream));
        }
    }

    /**
     * Runs the script and gives each element of its result as an output of its own: none for null, and one for any
     * other value that is no array. If the script {@linkplain #streamsRecords() streams records}, each is read and
     * mapped only when it is asked for. Use the stream from one thread at a time, and close it.
     */
    public Stream<Output> records(Map<String, Input> inputs) {
        Execution execution = new Execution(program, name -> find(name, inputs));
        try {
            return StreamSupport.stream(
                            Spliterators.spliteratorUnknownSize(execution.records(), Spliterator.ORDERED), false)
                    .map(value -> Results.validated(value, List.of(output), true, program.limits()))
                    .map(value -> new Output(value, output, List.of(output), program, null))
                    .onClose(execution::close);
        } catch (RuntimeException e) {
            execution.close();
            throw e;
        }
    }

    /**
     * Reads what this script needs of one input, as its header says. Pass the value to {@link Input#ofObject}, for
     * this script only, to parse a lookup table once for all runs.
     */
    public Value read(String inputName, Input input) {
        try (Execution execution = new Execution(program, name -> input.payload())) {
            Program.In declared = declared(inputName);
            return declared.reader().keep(execution.readWhole(declared));
        }
    }

    /** The names of the declared inputs, in order. */
    public List<String> inputNames() {
        return inputNames;
    }

    /** The format of a declared input. */
    public Format inputFormat(String inputName) {
        return declared(inputName).format();
    }

    /** The format of each output by its name, in order. */
    public Map<String, Format> outputFormats() {
        Map<String, Format> formats = new LinkedHashMap<>();
        program.outputs().forEach(each -> formats.put(each.name(), each.format()));
        return Collections.unmodifiableMap(formats);
    }

    /** The limits that each run keeps to. */
    @Internal
    public Limits limits() {
        return program.limits();
    }

    /** The dialect that the script runs in. */
    @Internal
    public Dialect dialect() {
        return program.dialect();
    }

    /** Whether the script has a header. Without one it reads {@code auto} and writes JSON. */
    public boolean hasHeader() {
        return program.hasHeader();
    }

    /** Whether the script mentions the declared or context input with this name. */
    public boolean reads(String inputName) {
        return program.inputs().stream().anyMatch(in -> in.name().equals(inputName) && in.projection() != null);
    }

    /** Whether the script may read the child with this name of a declared input. */
    @Internal
    public boolean mayRead(String inputName, XmlName child) {
        Projection projection = declared(inputName).projection();
        return projection != null && projection.child(child) != null;
    }

    /** Whether the rule holds in the script's dialect. */
    @Internal
    public boolean follows(Rule rule) {
        return rule.holdsIn(program.dialect());
    }

    /** The paths that the script can read, such as {@code $input.order.id}. Readers skip the rest. */
    public List<String> inputPaths() {
        return program.inputs().stream()
                .flatMap(in ->
                        in.projection() == null ? Stream.empty() : in.projection().paths("$" + in.name()).stream())
                .toList();
    }

    /** Whether {@link #transformTo} takes constant memory for a large input, in one pass or with a temporary file. */
    public boolean streams() {
        return program.streaming().streams();
    }

    /** Whether the result is the records of an input, each mapped by itself, so that {@link #records} is lazy. */
    public boolean streamsRecords() {
        return program.streaming().isResult();
    }

    /** What streams, or why nothing does, in a phrase for people. */
    public String streamingExplanation() {
        return program.streaming().explanation();
    }

    /** What the compiler found suspicious. */
    public List<Problem> warnings() {
        return program.warnings();
    }

    private Output run(Function<String, @Nullable Payload> payloads) {
        try (Execution execution = new Execution(program, payloads)) {
            Value result = execution.evaluate();
            if (program.outputs().size() > 1) {
                Results.checkMembers(result, program.outputs());
            }
            Results.validated(result, program.outputs(), false, program.limits());
            return new Output(result, output, program.outputs(), program, execution.keepFor(result));
        }
    }

    private @Nullable Payload find(String name, Map<String, Input> inputs) {
        Input input = inputs.get(name);
        if (input == null && name.equals(inputNames.get(0))) {
            String other = inputs.size() == 1 && inputNames.size() == 1
                    ? inputs.keySet().iterator().next()
                    : "input";
            input = program.inputs().stream().anyMatch(in -> in.name().equals(other)) ? null : inputs.get(other);
        }
        return input == null ? null : input.payload();
    }

    private Program.In declared(String name) {
        if (!inputNames.contains(name)) {
            throw new IllegalArgumentException("The script declares no input named " + name + ", only " + inputNames);
        }
        return program.inputs().get(inputNames.indexOf(name));
    }
}
