package io.utlx.internal.editor.playground;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.Utlx;
import io.utlx.internal.editor.playground.HeaderChange.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeaderChangeTest {
    private static String changed(String script, Kind kind, boolean output, int index, String value) {
        return new HeaderChange(kind, output, index, value)
                .applyTo(
                        script,
                        text -> Utlx.builder().build().resolve("a", text).tree());
    }

    @Test
    void onlyWhatIsChosenChanges() {
        String script =
                "%utlx 1.0 {numbers: 'decimal'} // why\ninput: a xml {}, b csv {schema: 'x'}\noutput json\n---\n1";
        assertThat(changed(script, Kind.DIALECT, false, 0, "strict"))
                .isEqualTo(script.replace("'decimal'", "'decimal', dialect: \"strict\""));
        assertThat(changed(script, Kind.FORMAT, true, 0, "yaml")).isEqualTo(script.replace("json", "yaml"));
        assertThat(changed(script, Kind.SCHEMA, false, 0, "a.xsd"))
                .isEqualTo(script.replace("{}", "{schema: \"a.xsd\"}"));
        assertThat(changed(script, Kind.SCHEMA, false, 1, "a\"b")).isEqualTo(script.replace("'x'", "\"a\\\"b\""));
        assertThat(changed(script, Kind.NEW_INPUT, false, 0, "c auto"))
                .isEqualTo(script.replace("'x'}", "'x'}, c auto"));
    }

    @Test
    void linesThatWereLeftOutAreAdded() {
        assertThat(changed("// a\n1", Kind.DIALECT, false, 0, "strict"))
                .isEqualTo("%utlx 1.0 {dialect: \"strict\"}\ninput auto\noutput json\n---\n// a\n1");
        assertThat(changed("input xml\n---\n1", Kind.FORMAT, true, 0, "csv"))
                .isEqualTo("%utlx 1.0\ninput xml\noutput csv\n---\n1");
    }

    @Test
    void anUnfinishedHeaderIsChangedOrRefusedButNeverBreaksTheChange() {
        String script = "%utlx 1.0 {dialect: \"strict\"}\ninput: a xml {schema: \"a\"}, b csv\noutput json\n---\n1";
        for (int cut = 0; cut <= script.length(); cut++) {
            for (String text :
                    List.of(script.substring(0, cut), script.substring(0, cut) + "\n---\n1", script.substring(cut))) {
                for (Kind kind : Kind.values()) {
                    try {
                        assertThat(changed(text, kind, kind == Kind.FORMAT, 0, "chosen"))
                                .as(text)
                                .contains("chosen");
                    } catch (Rejection e) {
                        assertThat(e.getMessage()).as(text).endsWith(" first.");
                    }
                }
            }
        }
    }
}
