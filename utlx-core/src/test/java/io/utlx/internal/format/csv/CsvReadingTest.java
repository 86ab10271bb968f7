package io.utlx.internal.format.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.config.Limits;
import io.utlx.error.InputException;
import io.utlx.error.LimitException;
import io.utlx.error.ScriptException;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.Source;
import io.utlx.internal.limit.Budget;
import io.utlx.testing.Scripts;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectValue;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CsvReadingTest {
    private static final String STOCK = "[{'name':'Zoë','zip':'01234','n':5},{'name':'Al','zip':'X1','n':10.50}]";

    private static String read(String options, String csv) {
        return Scripts.eval("$input", "csv " + options, csv).replace('"', '\'');
    }

    private static String read(String csv) {
        return read("", csv);
    }

    private static void rejects(String options, String csv, String... words) {
        assertThatThrownBy(() -> read(options, csv))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void aFileAsPeopleSaveItIsTheCleanOne() {
        String clean = "name,zip,n\nZoë,01234,5\nAl,X1,10.50\n";
        for (String delimiter : List.of(",", ";", "\t", "|")) {
            for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                for (String saved : List.of(
                        clean,
                        clean.strip(),
                        "\uFEFF" + clean,
                        "sep=,\n" + clean,
                        "\n\n" + clean.replace("\n", "\n,,\n\n"),
                        clean.replace("\n", ",\n"),
                        clean.replace(",", " ,\u00A0"),
                        clean.replaceAll("[^,\n]+", "\"$0\""),
                        clean.replaceAll("[^,\n]+", " \"$0\" "),
                        "Stock\n" + clean,
                        "Stock report,,\n,,\n" + clean,
                        "Stock report\nAccount:,12\n\n" + clean + "\n")) {
                    String text = saved.replace(",", delimiter).replace("\n", lineEnd);
                    assertThat(read(text)).as(text).isEqualTo(STOCK);
                }
            }
        }
    }

    @Test
    void decodesByBomOrOption() {
        for (String charset : List.of("UTF-16", "UTF-16LE", "UTF-8")) {
            byte[] bytes = "name\nZoë\n".getBytes(Charset.forName(charset));
            assertThat(Scripts.run("csv", "json", "$input[0].name", bytes).asString())
                    .isEqualTo("\"Zoë\"");
        }
        byte[] latin = "name\nZoë\n".getBytes(StandardCharsets.ISO_8859_1);
        assertThat(Scripts.run("csv {encoding: 'windows-1252'}", "json", "$input[0].name", latin)
                        .asString())
                .isEqualTo("\"Zoë\"");
        assertThatThrownBy(() -> Scripts.run("csv", "json", "$input", latin))
                .hasMessageContainingAll("offset 7", "encoding");
    }

    @Test
    void typesCells() {
        assertThat(read("{headers: false}", "0,-0,-1.50,007,+3,1e5,1.,.5,-,1.2.3,TRUE,false,falſe,Null,,\"\",\" a \""))
                .isEqualTo("[[0,-0,-1.50,'007','+3','1e5','1.','.5','-','1.2.3',true,false,'falſe','Null',null,null,"
                        + "' a ']]");
        assertThat(read("{inferTypes: false}", "a,b,c,d\n1,true,")).isEqualTo("[{'a':'1','b':'true','c':'','d':null}]");
        assertThat(read("{nulls: ['n/a', '0']}", "a,b,c\nn/a,0,N/A")).isEqualTo("[{'a':null,'b':null,'c':'N/A'}]");
        assertThat(Scripts.eval("[$input[0].a * 2, $input[0].b == '5']", "csv", "a,b\n007,5"))
                .isEqualTo("[14,true]");
    }

    @Test
    void readsRegionalNumbersOnlyWhenTold() {
        String csv = "a;b;c\n-1.234,50;01.02.2024;1.234";
        assertThat(read("{regionalFormat: 'eu'}", csv)).isEqualTo("[{'a':-1234.50,'b':'01.02.2024','c':1234}]");
        assertThatThrownBy(() -> Scripts.eval("$input[0].a * 2", "csv", csv)).hasMessageContaining("regionalFormat");
    }

    @Test
    void namesEveryColumnOnce() {
        assertThat(read("a,a,a_2,,a\n1,2,3,4,5\n1,2,3,,5\n1"))
                .isEqualTo("[{'a':1,'a_3':2,'a_2':3,'column4':4,'a_4':5},{'a':1,'a_3':2,'a_2':3,'a_4':5},"
                        + "{'a':1,'a_3':null,'a_2':null,'a_4':null}]");
    }

    @Test
    void choosesTheDelimiter() {
        assertThat(read("item;price\npen;1,50")).isEqualTo("[{'item':'pen','price':'1,50'}]");
        assertThat(read("item;price, EUR\npen;1,50")).isEqualTo("[{'item':'pen','price, EUR':'1,50'}]");
        assertThat(read("a;b;c\n1;2\n3")).isEqualTo("[{'a':1,'b':2,'c':null},{'a':3,'b':null,'c':null}]");
        assertThat(read("note\nx;y\nz")).isEqualTo("[{'note':'x;y'},{'note':'z'}]");
        assertThat(read("{delimiter: ':'}", "sep=;\na:b;c\n1:2;3")).isEqualTo("[{'a':1,'b;c':'2;3'}]");
    }

    @Test
    void asksWhereTheHeaderIsUnclear() {
        String csv = "Full name\nSmith; John\nDoe; Jane";
        rejects("", csv, "line 2", "skipRows", "1 for this row");
        assertThat(read("{skipRows: 0}", csv)).isEqualTo("[{'Full name':'Smith; John'},{'Full name':'Doe; Jane'}]");
        assertThat(read("{skipRows: 1}", csv)).isEqualTo("[{'Smith':'Doe','John':'Jane'}]");
        rejects("", "Sales by year\nitem;2023\npen;5", "skipRows");
        assertThat(read("{skipRows: 3}", "\"Two\nlines\"\n\"Acme\" Ltd\n\na\n1"))
                .isEqualTo("[{'a':1}]");
    }

    @Test
    void reportsMalformedRowsByLine() {
        rejects("", "a,b\n\"x\ny\",2\n\n5,6,7", "line 5", "3 cells", "delimiter");
        rejects("", "```csv\na,b\n1,2\n```", "code fence");
        rejects("", "price\n1,5\n2,5", "line 2", "2 cells");
        rejects("{skipRows: 1}", "sep=,\nTitle\r\na\n1,2", "line 4");
        for (String end : List.of("", "\n", "\r", "\"\"")) {
            rejects("", "a,b\n1,\"open" + end, "line 2", "cell 2 is never closed");
        }
        rejects("", "a,b\n\"5\" disk,1", "line 2", "after its closing quote");
        assertThat(read("a,b\n5\" disk,\"x\"\"\"")).isEqualTo("[{'a':'5\\' disk','b':'x\\''}]");
    }

    @Test
    void emptyInputHasNoRows() {
        for (String csv : List.of("", "\n", " ,\n", "a,b", "sep=;")) {
            assertThat(read(csv)).isEqualTo("[]");
        }
    }

    @Test
    void rejectsBadOptions() {
        for (String option : List.of("delimiter: ''", "delimiter: '\"'", "skipRows: -1", "regionalFormat: 'nl'")) {
            assertThatThrownBy(() -> read("{" + option + "}", ""))
                    .isInstanceOf(ScriptException.class)
                    .hasMessageContaining("The option " + option.split(":", -1)[0]);
        }
    }

    @Test
    void rowsShareAShapeAndSkipUnreachedColumns() throws IOException {
        Projection onlyB = Projection.of(Map.of("b", Projection.ALL), false);
        ArrayValue rows = (ArrayValue) new CsvCodec()
                .reader(Options.none(), onlyB)
                .read(Source.of("a,b\n1,2\n3,4", new Budget(Limits.defaults())));
        ObjectValue first = (ObjectValue) rows.get(0);
        assertThat(first.get("a").isNull()).isTrue();
        assertThat(first.get("b").text()).isEqualTo("2");
        assertThat(first.shape()).isSameAs(((ObjectValue) rows.get(1)).shape());
    }

    @Test
    void limitsHoldForTheDocumentOrForEachStreamedRow() {
        Utlx engine = Utlx.builder()
                .limits(Limits.defaults().withMaxInputValues(100).withMaxInputBytes(20_000))
                .build();
        Input csv = Input.of(("a,b\n" + "1,2\n".repeat(100_000)).getBytes(StandardCharsets.UTF_8));
        assertThat(engine.compile(Scripts.script("csv", "json", "count($input)"))
                        .transform(csv)
                        .asString())
                .isEqualTo("100000");
        Transformation whole = engine.compile(Scripts.script("csv", "json", "reverse($input)"));
        assertThatThrownBy(() -> whole.transform(csv)).isInstanceOf(LimitException.class);
        assertThatThrownBy(() -> whole.transform(Input.of(",".repeat(2000)))).hasMessageContaining("maxInputValues");
        Transformation roomy = Utlx.builder()
                .limits(Limits.defaults().withMaxInputValues(50_000))
                .build()
                .compile(Scripts.script("csv", "json", "$input"));
        assertThatThrownBy(() -> roomy.transform(Input.of("a,".repeat(10_000)))).hasMessageContaining("maxInputValues");
        assertThatThrownBy(() -> Scripts.eval("$input[0].a + 1", "csv", "a\n" + "1".repeat(2000)))
                .hasMessageContaining("maxNumberDigits");
    }

    @Test
    void tellsCsvFromOtherText() {
        assertThat(List.of(
                        "a,b\n1,2",
                        "a;b",
                        "sep=;\na\n1",
                        "Report: March\n\na\tb\n1\t2",
                        "#;note\n1;Re: x",
                        "[id],[name]\n1,x"))
                .allMatch(text -> CsvSniffer.looksLikeCsv(text, true));
        assertThat(List.of(
                        "",
                        "a\n1",
                        "Hello, world",
                        "a,b\n1,2,3",
                        "a: 1,2\nb: 3,4",
                        "# x, y\n- a, b\n- c, d",
                        "text: |\n  a,b\n  1,2",
                        "[a,b]"))
                .noneMatch(text -> CsvSniffer.looksLikeCsv(text, true));
        assertThat(CsvSniffer.looksLikeCsv("a,b\n1,2\n3,\"cut\nsho", false)).isTrue();
    }
}
