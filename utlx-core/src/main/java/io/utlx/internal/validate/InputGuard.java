package io.utlx.internal.validate;

import io.utlx.config.Format;
import io.utlx.error.InvalidInputException;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.Source;
import io.utlx.internal.format.registry.Codecs;
import io.utlx.udm.Value;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;

/** The reader of an input that has a schema. */
public final class InputGuard implements DocumentReader {
    private final Contract contract;
    private final Validator validator;
    private final DocumentReader reader;
    private final ViolationLog log;

    /** What was validated when it was read for many runs. It lacks what the script does not read. */
    private final Set<Value> kept = Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    /** Guards the reader of this format and these options, less what the projection leaves out. */
    public InputGuard(String script, Contract contract, Format format, Options options, Projection projection) {
        this.contract = contract;
        this.validator = contract.schema().validator(format, options);
        boolean whole = validator.needsValues() && contract.validates() && !projection.isAll();
        this.reader = Codecs.reader(format, options, whole ? Projection.ALL : projection);
        this.log = new ViolationLog(script);
    }

    @Override
    public Value read(Source source) throws IOException {
        return validator.read(reader, source, violations(source), contract.typed());
    }

    @Override
    public Value stream(Source source, List<String> path) throws IOException {
        return reader.stream(validator.streamed(source, violations(source), contract.typed()), path);
    }

    @Override
    public Value admit(Value given, Source source) {
        if (contract.validates() && !kept.contains(given)) {
            validator.check(given, source.budget(), violations(source));
        }
        return given;
    }

    @Override
    public Value keep(Value read) {
        if (!read.isScalar()) {
            kept.add(read);
        }
        return read;
    }

    private Violations violations(Source source) {
        return new Violations(contract, true, (summary, violations) -> {
            if (contract.isBinding()) {
                throw new InvalidInputException(source.name(), summary, violations);
            }
            log.warn("$" + source.name() + " " + summary);
        });
    }
}
