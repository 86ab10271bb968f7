package io.utlx.internal.check;

import io.utlx.internal.compile.Port;
import io.utlx.internal.compile.ResolvedScript;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.limit.LargeStack;
import io.utlx.internal.syntax.Diagnostics;
import io.utlx.internal.syntax.Span;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.types.ValueType.ArrayOf;
import io.utlx.internal.types.ValueType.Basic;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks a resolved script against what is known of its data, and adds what it finds to the script's diagnostics. */
public final class Checker {
    /** For a script that nests as deeply as the limits allow. */
    private static final long LARGE_STACK = 64 << 20;

    private final ResolvedScript script;
    private final Map<String, ValueType> samples;
    private final @Nullable Typing typing;
    private @Nullable Span batchUse;

    private Checker(ResolvedScript script, Map<String, ValueType> samples, @Nullable Typing typing) {
        this.script = script;
        this.samples = samples;
        this.typing = typing;
    }

    /** Checks the script with its schemas, as the compiler does: no types are kept. */
    public static void verify(ResolvedScript script) {
        if (!script.diagnostics().isBroken()) {
            report(script, new Checker(script, Map.of(), null).findings(), Map.of());
        }
    }

    /** Checks the script with its schemas. It may be unfinished, and then gets types but no findings. */
    public static Typing check(ResolvedScript script) {
        return check(script, Map.of());
    }

    /**
     * The same, with samples for the inputs that have no schema. What only they show is a warning.
     *
     * @param samples from {@link SampleTypes}, by the name of the input
     */
    public static Typing check(ResolvedScript script, Map<String, ValueType> samples) {
        Typing typing = new Typing();
        Map<Span, Findings.Finding> found = new Checker(script, samples, typing).findings();
        if (script.diagnostics().isBroken()) {
            return typing;
        }
        if (samples.isEmpty()) {
            report(script, found, Map.of());
        } else {
            report(script, new Checker(script, Map.of(), null).findings(), found);
        }
        return typing;
    }

    private static void report(
            ResolvedScript script, Map<Span, Findings.Finding> found, Map<Span, Findings.Finding> withSamples) {
        Diagnostics diagnostics = script.diagnostics();
        for (Map.Entry<Span, Findings.Finding> each : found.entrySet()) {
            Findings.Finding finding = each.getValue();
            if (finding.sure() && Rule.MISTAKES_ARE_ERRORS.holdsIn(script.dialect())) {
                diagnostics.error(each.getKey(), finding.message(), finding.hint());
            } else {
                diagnostics.warning(each.getKey(), finding.message(), finding.hint());
            }
        }
        for (Map.Entry<Span, Findings.Finding> each : withSamples.entrySet()) {
            if (!found.containsKey(each.getKey())) {
                diagnostics.warning(
                        each.getKey(),
                        each.getValue().message(),
                        each.getValue().hint());
            }
        }
    }

    /** A host may pass a batch of what a schema describes, and only the script shows that it expects one. */
    private Map<Span, Findings.Finding> findings() {
        Map<Span, Findings.Finding> found = findings(false);
        Span use = batchUse;
        if (use == null || found.isEmpty()) {
            return found;
        }
        Map<Span, Findings.Finding> asBatch = findings(true);
        if (asBatch.keySet().containsAll(found.keySet())) {
            return found;
        }
        asBatch.put(
                use,
                new Findings.Finding(
                        false,
                        "This takes " + use.text() + " for an array, but its schema is of one object",
                        "that is right only if each message is a batch"));
        return asBatch;
    }

    private Map<Span, Findings.Finding> findings(boolean asBatch) {
        try {
            return pass(asBatch, false);
        } catch (StackOverflowError e) {
            return LargeStack.run(LARGE_STACK, () -> pass(asBatch, true));
        }
    }

    private Map<Span, Findings.Finding> pass(boolean asBatch, boolean last) {
        Pass pass = new Pass(script, typing);
        List<ValueType> inputs = new ArrayList<>();
        boolean hasTypes = false;
        for (Port input : script.inputs()) {
            ValueType type = input.type() == Basic.ANY ? samples.getOrDefault(input.name(), Basic.ANY) : input.type();
            inputs.add(asBatch && inputs.isEmpty() ? new ArrayOf(type) : type);
            hasTypes |= type != Basic.ANY;
        }
        for (Port output : script.outputs()) {
            hasTypes |= output.type() != Basic.ANY;
        }
        try {
            ValueType result = new Flow(pass, inputs).script();
            batchUse = pass.batchUse;
            if (typing != null) {
                typing.finish(result);
            }
            if (hasTypes) {
                Results.check(pass, result, !samples.isEmpty());
            }
            return pass.findings.settled(true);
        } catch (Effort.Spent | StackOverflowError e) {
            if (e instanceof StackOverflowError && !last) {
                throw e;
            }
            return cutShort(pass, hasTypes);
        }
    }

    /** One who has given a schema or a sample relies on the check, and is told that it is not complete. */
    private Map<Span, Findings.Finding> cutShort(Pass pass, boolean hasTypes) {
        Map<Span, Findings.Finding> found = pass.findings.settled(false);
        if (hasTypes) {
            found.put(
                    script.tree().body().asBlock().result().span(),
                    new Findings.Finding(false, "The script is too involved to be checked to its end", null));
        }
        return found;
    }
}
