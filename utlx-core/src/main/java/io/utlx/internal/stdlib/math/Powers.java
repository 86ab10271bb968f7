package io.utlx.internal.stdlib.math;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.DOUBLE;
import static io.utlx.internal.stdlib.declare.Types.NUMBER;
import static io.utlx.internal.stdlib.declare.Types.SCALAR;
import static io.utlx.internal.syntax.Operator.POWER;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.number.NumberText;
import io.utlx.internal.eval.Arithmetic;
import io.utlx.internal.eval.Run;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.system.RunLog;
import io.utlx.udm.NumberValue;
import io.utlx.udm.Value;
import java.util.Optional;

/** Powers, roots and logarithms. */
final class Powers implements Topic {
    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "pow",
                        "The same as `base ** exponent`: exact for whole numbers while the result fits 64 bits. A"
                                + " result that is too large or no real number is an error.")
                .example("pow(2, 10)", "1024")
                .takes(NUMBER.as("base"), NUMBER.as("exponent"))
                .computes(NUMBER, (run, base, exponent) -> Arithmetic.apply(POWER, base, exponent, run));

        catalog.define("sqrt", "The square root of a number, which must not be negative.")
                .example("sqrt(6.25)", "2.5")
                .takes(DOUBLE.as("x"))
                .returns(DOUBLE, x -> {
                    if (x < 0) {
                        throw new Fault("A negative number has no square root, and this is " + NumberText.of(x));
                    }
                    return Math.sqrt(x);
                });

        catalog.define("exp", "The number e to the power of `x`. A result that is too large is an error.")
                .example("round(exp(2), 3)", "7.389")
                .takes(DOUBLE.as("x"))
                .returns(DOUBLE, Math::exp);

        catalog.define("ln", "The logarithm to base e. `x` must be above 0.")
                .example("round(ln(10), 3)", "2.303")
                .takes(DOUBLE.as("x"))
                .returns(DOUBLE, Powers::ln);

        catalog.define(
                        "logBase",
                        "The logarithm to `base`, by default e. Both numbers must be above 0, and `base` not 1.")
                .example("logBase(16, 4)", "2")
                .takes(DOUBLE.as("x"), DOUBLE.optional("base", Math.E))
                .returns(DOUBLE, Powers::logarithm);

        catalog.define(
                        "log",
                        "For a number, alone or with a base, this is `logBase`. With any other value, or with a string"
                                + " as the second argument, it logs the value at level INFO under that label (by"
                                + " default `LOG`), and returns the value.")
                .example("log(16, 4)", "2")
                .example("log(16, 'quantity')", "16")
                .impure()
                .takes(ANY.as("value"), ANY.named("number | string").optional("baseOrLabel"))
                .computes(ANY, Powers::log);

        catalog.define("log10", "The logarithm to base 10, which is exact for its powers. `x` must be above 0.")
                .example("log10(1000)", "3")
                .takes(DOUBLE.as("x"))
                .returns(DOUBLE, x -> Math.log10(positive(x)));

        catalog.define("log2", "The logarithm to base 2, which is exact for its powers. `x` must be above 0.")
                .example("log2(1024)", "10")
                .takes(DOUBLE.as("x"))
                .returns(DOUBLE, Powers::log2);

        catalog.define("e", "Euler's number, 2.718281828459045.")
                .example("ln(e())", "1")
                .takes()
                .returns(DOUBLE, () -> Math.E);

        catalog.define("goldenRatio", "The golden ratio, 1.618033988749895.")
                .example("round(goldenRatio(), 3)", "1.618")
                .takes()
                .returns(DOUBLE, () -> (1 + Math.sqrt(5)) / 2);
    }

    private static double positive(double x) {
        if (x <= 0) {
            throw new Fault("A logarithm needs a number above 0, but got " + NumberText.of(x));
        }
        return x;
    }

    private static double ln(double x) {
        return Math.log(positive(x));
    }

    private static double logarithm(double x, double base) {
        if (base <= 0 || base == 1) {
            throw new Fault("The base of a logarithm must be above 0 and not 1, but is " + NumberText.of(base));
        }
        return ln(x) / ln(base);
    }

    private static double log2(double x) {
        int exponent = Math.getExponent(x);
        return x == Math.scalb(1.0, exponent) ? exponent : logarithm(x, 2);
    }

    private static Value log(Run run, Value value, Optional<Value> second) {
        if (isNumber(value) && second.map(Powers::isNumber).orElse(true)) {
            double base = second.map(given -> DOUBLE.convert(given, run)).orElse(Math.E);
            return DOUBLE.wrap(logarithm(DOUBLE.convert(value, run), base), run);
        }
        String label = second.filter(given -> !given.isNull())
                .map(given -> SCALAR.convert(given, run))
                .orElse("LOG");
        RunLog.of(run).log(RunLog.Level.INFO, label, value);
        return value;
    }

    private static boolean isNumber(Value value) {
        return value instanceof NumberValue
                || (value.isUntyped() && NumberText.isDecimal(value.text().strip()));
    }
}
