package io.utlx.internal.cli;

import io.utlx.config.Limits;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;

/** The limits, each under its name in kebab case and, as error messages spell it, in camel case. */
final class LimitOptions {
    private static final Pattern AMOUNT = Pattern.compile("(\\d{1,12})\\s*([a-z]*)");
    private static final Map<String, Long> SIZES =
            Map.of("", 1L, "k", 1L << 10, "kb", 1L << 10, "m", 1L << 20, "mb", 1L << 20, "g", 1L << 30, "gb", 1L << 30);
    private static final Map<String, Long> MILLISECONDS =
            Map.of("ms", 1L, "", 1000L, "s", 1000L, "m", 60_000L, "h", 3_600_000L);

    private final List<UnaryOperator<Limits>> changes = new ArrayList<>();

    @Option(
            names = {"--max-input-bytes", "--maxInputBytes"},
            paramLabel = "SIZE",
            description = "Size of a document, or of a record where it streams, such as 200m.")
    void maxInputBytes(String size) {
        changes.add(limits -> limits.withMaxInputBytes(amount(size, SIZES)));
    }

    @Option(
            names = {"--max-input-values", "--maxInputValues"},
            paramLabel = "N",
            description = "Values in such a document or record.")
    void maxInputValues(long values) {
        changes.add(limits -> limits.withMaxInputValues(values));
    }

    @Option(
            names = {"--max-depth", "--maxDepth"},
            paramLabel = "N",
            description = "Nesting of scripts and data.")
    void maxDepth(int depth) {
        changes.add(limits -> limits.withMaxDepth(depth));
    }

    @Option(
            names = {"--max-number-digits", "--maxNumberDigits"},
            paramLabel = "N",
            description = "Digits of a number.")
    void maxNumberDigits(int digits) {
        changes.add(limits -> limits.withMaxNumberDigits(digits));
    }

    @Option(
            names = {"--max-number-exponent", "--maxNumberExponent"},
            paramLabel = "N",
            description = "Exponent of a number.")
    void maxNumberExponent(int exponent) {
        changes.add(limits -> limits.withMaxNumberExponent(exponent));
    }

    @Option(
            names = {"--max-entity-expansions", "--maxEntityExpansions"},
            paramLabel = "N",
            description = "XML entity references.")
    void maxEntityExpansions(int expansions) {
        changes.add(limits -> limits.withMaxEntityExpansions(expansions));
    }

    @Option(
            names = {"--max-recursion", "--maxRecursion"},
            paramLabel = "N",
            description = "Nesting of function calls.")
    void maxRecursion(int calls) {
        changes.add(limits -> limits.withMaxRecursion(calls));
    }

    @Option(
            names = {"--max-built-bytes", "--maxBuiltBytes"},
            paramLabel = "SIZE",
            description = "What a run builds and holds.")
    void maxBuiltBytes(String size) {
        changes.add(limits -> limits.withMaxBuiltBytes(amount(size, SIZES)));
    }

    @Option(
            names = {"--max-spool-bytes", "--maxSpoolBytes"},
            paramLabel = "SIZE",
            description = "The temporary file in which records wait.")
    void maxSpoolBytes(String size) {
        changes.add(limits -> limits.withMaxSpoolBytes(amount(size, SIZES)));
    }

    @Option(
            names = "--timeout",
            paramLabel = "TIME",
            description = "Run time, such as 500ms, 60s (default), 10m or 2h.")
    void timeout(String time) {
        changes.add(limits -> limits.withTimeout(Duration.ofMillis(amount(time, MILLISECONDS))));
    }

    Limits toLimits() {
        Limits limits = Limits.defaults();
        try {
            for (UnaryOperator<Limits> change : changes) {
                limits = change.apply(limits);
            }
        } catch (IllegalArgumentException | ArithmeticException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
        return limits;
    }

    private static long amount(String text, Map<String, Long> units) {
        Matcher amount = AMOUNT.matcher(text.toLowerCase(Locale.ROOT));
        Long unit = amount.matches() ? units.get(amount.group(2)) : null;
        if (unit == null) {
            throw new UsageException("'" + text + "' is no whole number with one of the units"
                    + String.join(" ", new TreeSet<>(units.keySet())));
        }
        return Math.multiplyExact(Long.parseLong(amount.group(1)), unit);
    }
}
