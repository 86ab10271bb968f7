package io.utlx.robustness;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.Input;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A bank statement whose entries do not fit in the heap, and each get fields of the levels around them. */
class LargeStatementTest {
    private static final int ENTRIES = 300_000;
    private static final int IN_STATEMENT = 200_000;
    private static final String MAPPING = """
            let file = $input.file
            flatMap(file.statement, (s) -> map(s.entry, (e) ->
              {file: file.id, account: s.account, of: count(s.entry), amount: e.amount, text: e.text}))""";

    private static String text(long entry) {
        return "Invoice " + entry + " of the Example Trading Company";
    }

    /** Each statement names its account only after its entries. */
    private static Generated statement(String format) {
        if (format.equals("xml")) {
            LongFunction<String> entry = i -> (i == IN_STATEMENT ? "<account>A</account></statement><statement>" : "")
                    + "<entry><amount>" + i + ".50</amount><text>" + text(i) + "</text></entry>\n";
            return new Generated(
                    "<file><id>F</id><statement>", entry, ENTRIES, "<account>B</account></statement></file>");
        }
        LongFunction<String> entry = i -> (i == 0 ? "" : i == IN_STATEMENT ? "],\"account\":\"A\"},{\"entry\":[" : ",")
                + "{\"amount\":" + i + ".50,\"text\":\"" + text(i) + "\"}";
        return new Generated(
                "{\"file\":{\"id\":\"F\",\"statement\":[{\"entry\":[", entry, ENTRIES, "],\"account\":\"B\"}]}}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xml", "json"})
    @OwnHeap(megabytes = 24)
    void passesInASmallHeap(String format) throws IOException {
        CheckedOutputStream written = new CheckedOutputStream(OutputStream.nullOutputStream(), new CRC32());
        Runs.compile(format, "csv", MAPPING).transformTo(Map.of("input", Input.of(statement(format))), written);

        CheckedOutputStream expected = new CheckedOutputStream(OutputStream.nullOutputStream(), new CRC32());
        LongFunction<String> row =
                i -> (i < IN_STATEMENT ? "F,A,200000," : "F,B,100000,") + i + ".50," + text(i) + "\n";
        new Generated("file,account,of,amount,text\n", row, ENTRIES, "").transferTo(expected);
        assertThat(written.getChecksum().getValue())
                .isEqualTo(expected.getChecksum().getValue());
    }
}
