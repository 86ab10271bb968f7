package io.utlx.internal.validate;

import io.utlx.config.Format;
import io.utlx.config.Limits;
import io.utlx.error.InputException;
import io.utlx.error.InvalidOutputException;
import io.utlx.error.LimitException;
import io.utlx.error.OutputException;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Source;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stream.HeldOutput;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.List;

/**
 * Validates the results of an output that has a schema. It goes by what is written, since only that shows what the
 * writer's options make of nulls, arrays, dates and namespaces.
 */
public final class OutputGuard {
    /** The options of a writer that a reader needs to read back what it has written. */
    private static final List<String> READ_BACK = List.of("delimiter", "regionalFormat");

    /** Writes a result, and tells in which charset. */
    public interface Writing {
        Charset to(OutputStream out);
    }

    private final String subject;
    private final Contract contract;
    private final Validator ofWhole;
    private final Validator ofRecords;
    private final ViolationLog log;
    private final Limits limits;

    /** Guards the output with this name, whose writer has these options. */
    public OutputGuard(String script, String name, Contract contract, Format format, Options options, Limits limits) {
        ObjectValue.Builder reading = ObjectValue.builder();
        if (format == Format.CSV) {
            READ_BACK.stream()
                    .filter(options.given()::has)
                    .forEach(key -> reading.put(key, options.given().get(key)));
            // The writer adds no titles or totals, so there is nothing to guess.
            reading.put("headers", BooleanValue.of(options.flag("headers", true)))
                    .put("skipRows", NumberValue.of(0))
                    .put("footerRows", NumberValue.of(0));
            if (!options.given().has("delimiter")) {
                reading.put("delimiter", ",");
            }
        }
        this.subject = name.equals("output") ? "The result " : "The output " + name + " ";
        this.contract = contract;
        this.ofWhole = contract.schema()
                .validator(
                        format == Format.JAVA ? Format.JSON : format, new Options(reading.build(), options.dialect()));
        this.ofRecords = ofWhole.ofRecords();
        this.limits = limits;
        this.log = new ViolationLog(script);
    }

    /** Validates a result, or one element of a result that is delivered element by element. */
    public void check(Writing result, boolean isRecord) {
        try (HeldOutput held = new HeldOutput(limits)) {
            check(isRecord ? ofRecords : ofWhole, result.to(held), held);
        } catch (OutputException | LimitException e) {
            // What cannot be written may yet be taken as objects, and else fails when it is asked for.
            if (contract.isBinding()) {
                throw e;
            }
        } catch (IOException e) {
            throw new OutputException("The output cannot be validated: " + e, e);
        }
    }

    /** Holds a result back, in a temporary file if it is large, and passes it on once it is validated. */
    public Charset deliver(Writing result, OutputStream out) {
        try (HeldOutput held = new HeldOutput(limits)) {
            Charset charset = result.to(held);
            check(ofWhole, charset, held);
            held.read().transferTo(out);
            out.flush();
            return charset;
        } catch (IOException e) {
            throw new OutputException("The output cannot be written: " + e, e);
        }
    }

    private void check(Validator validator, Charset charset, HeldOutput written) throws IOException {
        Violations violations = new Violations(contract, false, (summary, all) -> {
            if (contract.isBinding()) {
                throw new InvalidOutputException(subject + summary, all);
            }
            log.warn(subject + summary);
        });
        try {
            validator.check(new Source("output", written.read(), charset, null, new Budget(limits)), violations);
        } catch (InputException e) {
            violations.add("$", 0, 0, "cannot be read back: " + e.reason(), null);
            violations.settle();
        } catch (LimitException e) {
            violations.abandon(e);
        }
    }
}
