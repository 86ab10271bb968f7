package io.utlx.internal.stdlib.csv;

import static io.utlx.testing.Scripts.eval;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.Utlx;
import io.utlx.config.Limits;
import io.utlx.config.NumberMode;
import io.utlx.error.EvaluationException;
import io.utlx.error.LimitException;
import org.junit.jupiter.api.Test;

class CsvGroupTest {
    private static void gives(String expression, String expected) {
        assertThat(eval(expression)).isEqualTo(eval(expected));
    }

    private static void fails(String expression, String... words) {
        assertThatThrownBy(() -> eval(expression))
                .isInstanceOf(EvaluationException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void readsRaggedText() {
        gives("csvRows('a,b\\r\\n \\n1\\n,\\n2,3,4')", "[{a: '1'}, {a: '', b: ''}, {a: '2', b: '3'}]");
        gives("csvRows('a,a,\\n1,2,3')", "[{a: '1', a_2: '2', column3: '3'}]");
        gives("[csvColumns(' '), csvRows('')]", "[[], []]");
        gives("csvRow({headers: ['a'], rows: [{a: 1, b: null}]}, 0)", "{a: '1', b: ''}");
        fails("csvRows('a\\n\"x')", "line 2", "never closed");
        fails("csvColumn('qty\\n1', 'Qty')", "did you mean \"qty\"");
        fails("csvCell('a\\n1', 1, 'a')", "no row 1");
        fails("csvRows({rows: []})", "{headers, rows}");
    }

    @Test
    void writesCellsBackAsTheyWere() {
        gives("csvSort('#,b\\n=2,\" x\"\\n007', '#')", "'#,b\\n007,\\n=2,\" x\"'");
        gives("csvSort('k,n\\na,1\\nb,2\\na,3', 'k', false)", "'k,n\\nb,2\\na,1\\na,3'");
        gives("csvAddColumn('a,b\\n1', 'c', null)", "'a,b,c\\n1,,'");
        gives("csvTranspose('')", "'field'");
        gives("compactCSV(' \"\" || \"a\"\"\" \\r\\r b\\r', '||')", "'\"\"||\"a\"\"\"\\n\\nb\\n'");
        fails("csvAddColumn('a', 'a', 1)", "already");
        fails("csvRemoveColumns('a', ['a'])", "No column");
        fails("compactCSV('a', '')", "delimiter");
    }

    @Test
    void filtersByTextOrNumber() {
        gives("csvFilter('n\\n10\\nx\\n-1\\n9', 'n', 'GT', 'none')", "'n\\n10\\n9'");
        gives("csvFilter('n\\nabc\\nB', 'n', 'contains', 'b')", "'n\\nabc'");
        gives("csvFilter('n\\n9007199254740993', 'n', '<=', 9007199254740992)", "'n'");
        fails("csvFilter('n', 'n', 'like', 1)", "no operator");
    }

    @Test
    void summarizesExactlyInDecimalMode() {
        String sum = "csvSummarize('n\\n0.1\\n0.2\\nx').n.sum";
        assertThat(eval(sum)).isEqualTo("0.30000000000000004");
        assertThat(eval(Utlx.builder().numbers(NumberMode.DECIMAL), sum, "{}")).isEqualTo("0.3");
    }

    @Test
    void takesXmlText() {
        assertThat(eval("csvCell($input.r.csv, $input.r.@row, 'a')", "xml", "<r row='0'><csv>a\n007</csv></r>"))
                .isEqualTo("\"007\"");
    }

    @Test
    void whatGrowsIsLimited() {
        Utlx.Builder small = Utlx.builder().limits(Limits.defaults().withMaxBuiltBytes(1_000_000));
        String wideAndShort = "\"" + "a,".repeat(2000) + "\\n1".repeat(2000) + "\"";
        assertThatThrownBy(() -> eval(small, "csvTranspose($input)", wideAndShort))
                .isInstanceOf(LimitException.class);
    }
}
