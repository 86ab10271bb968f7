package io.utlx.benchmarks;

import io.utlx.ModuleResolver;
import io.utlx.Utlx;
import io.utlx.internal.editor.LanguageServices;
import io.utlx.internal.editor.Samples;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** Shows what an editor's diagnostics cost beside a warm compile, for a mapping of 500 lines on the UBL schema. */
final class Editing {
    private static final int LINES = 500;
    private static final int WARM_UP = 150;
    private static final int ROUNDS = 100;

    private static final String SECTION = """
              party#: {
                name: invoice.AccountingSupplierParty.Party.PartyLegalEntity[0].RegistrationName,
                city: upper(invoice.AccountingCustomerParty.Party.PostalAddress?.CityName ?? "")
              },
              lines#: invoice.InvoiceLine |> filter((line) -> line.InvoicedQuantity > #) |> map((line) -> {
                item: `${line.ID}: ${line.Item.Name}`,
                unit: line.InvoicedQuantity.@unitCode,
                amount: round(line.LineExtensionAmount * #, 2)
              }),
              allowed#: sumBy(invoice.AllowanceCharge, (a) -> if (a.ChargeIndicator) 0 else a.Amount),
            """;

    private Editing() {}

    /** The schema is {@code maindoc/UBL-Invoice-2.1.xsd} under this folder, as OASIS publishes it. */
    static void print(Path ubl) {
        StringBuilder script = new StringBuilder("""
                %utlx 1.0 {dialect: "strict"}
                input xml {schema: "maindoc/UBL-Invoice-2.1.xsd"}
                output json
                ---
                let invoice = $input.Invoice
                {
                """);
        for (int section = 1; script.toString().lines().count() < LINES; section++) {
            script.append(SECTION.replace("#", Integer.toString(section)));
        }
        String text = script.append("}\n").toString();
        String name = ubl.resolve("invoice.utlx").toString();
        Supplier<Utlx.Builder> settings = () -> Utlx.builder().modules(ModuleResolver.filesUnder(ubl));
        Utlx engine = settings.get().build();
        double[] compiles = new double[ROUNDS];
        double[] diagnostics = new double[ROUNDS];
        // The two take turns, so that a change in the machine's speed affects both.
        for (int round = -WARM_UP; round < ROUNDS; round++) {
            int at = Math.max(0, round);
            compiles[at] = millis(() -> engine.compile(name, text).warnings());
            diagnostics[at] = millis(() -> new LanguageServices(settings, name, text, Samples.NONE).diagnostics());
        }
        System.out.printf(
                Locale.ROOT,
                "%nA mapping of %d lines on the UBL schema%n  compile %.1f ms, diagnostics %.1f ms, %.2f x%n",
                text.lines().count(),
                best(compiles),
                best(diagnostics),
                best(diagnostics) / best(compiles));
    }

    private static double millis(Supplier<List<?>> findings) {
        long started = System.nanoTime();
        List<?> found = findings.get();
        if (!found.isEmpty()) {
            throw new IllegalStateException("The mapping does not fit the schema: " + found.get(0));
        }
        return (System.nanoTime() - started) / 1e6;
    }

    private static double best(double[] values) {
        return Arrays.stream(values).min().orElseThrow();
    }
}
