package io.utlx.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.internal.editor.result.Signatures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignatureHelpTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '~', textBlock = """
            take(‸ ==> array: array<T>
            take([1, 2], ‸) ==> n: number
            take([1, ‸2], 1) ==> array: array<T>
            [1] |> take(‸ ==> n: number
            take(reverse([1]), (1 + ‸ ==> n: number
            def Pad(text: String, width) = text; Pad("a, b", ‸ ==> width
            """)
    void marksTheArgumentThatIsBeingWritten(String script, String parameter) {
        Buffer buffer = new Buffer(script);
        Signatures signatures = buffer.services().signatures(buffer.cursor).orElseThrow();
        Signatures.Form form = signatures.forms().get(signatures.activeForm());
        Signatures.Parameter active = form.parameters().get(signatures.activeParameter());
        assertThat(form.label().substring(active.start(), active.end())).isEqualTo(parameter);
    }

    @Test
    void thereIsNoneOutsideACall() {
        Buffer buffer = new Buffer("take([1], 1)‸");
        assertThat(buffer.services().signatures(buffer.cursor)).isEmpty();
    }
}
