package io.utlx.internal.stdlib.binary;

import static io.utlx.testing.Scripts.eval;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.Utlx;
import io.utlx.config.NumberMode;
import io.utlx.error.EvaluationException;
import org.junit.jupiter.api.Test;

class BinaryFunctionsTest {
    private static void fails(String expression, String message) {
        assertThatThrownBy(() -> eval(expression))
                .isInstanceOf(EvaluationException.class)
                .hasMessageContaining(message);
    }

    @Test
    void sixtyFourBitsAreExactAndNeverClamped() {
        assertThat(eval("readInt64(writeInt64($input.n), 0)", "{\"n\": 9223372036854775807.9}"))
                .isEqualTo("9223372036854775807");
        fails("writeInt64(1e19)", "does not fit 8 bytes");
        fails("bitwiseAnd(1e19, 1)", "does not fit 8 bytes");
        fails("writeByte(256)", "-128 to 255");
        fails("writeFloat(1e39)", "single precision");
        fails("readInt32(writeInt32(1), 9223372036854775807)", "Cannot read 4 bytes");
    }

    @Test
    void aBinaryShiftsAcrossItsBytes() {
        assertThat(eval("map([0, 3, 8, 13, 24, 1e18], (n) -> toHex(shiftLeft(fromBytes([129, 2, 255]), n)))"))
                .isEqualTo("[\"8102ff\",\"0817f8\",\"02ff00\",\"5fe000\",\"000000\",\"000000\"]");
        assertThat(eval("map([3, 8, 13, 1e18], (n) -> toHex(shiftRight(fromBytes([129, 2, 255]), n)))"))
                .isEqualTo("[\"10205f\",\"008102\",\"000408\",\"000000\"]");
        assertThat(eval("[shiftLeft(1, 64), shiftRight(-5, 64), shiftRight(5, 64)]"))
                .isEqualTo("[0,-1,0]");
    }

    @Test
    void untypedTextIsANumberOrATextAsNeeded() {
        assertThat(eval(
                        "[bitwiseOr($input.a.n, $input.a.@m), hexEncode($input.a.n)]",
                        "xml",
                        "<a m='01'><n>12</n></a>"))
                .isEqualTo("[13,\"3132\"]");
        fails("fromBytes(['1'])", "a number as element 0");
        fails("writeDouble('1')", "Expected a number");
    }

    @Test
    void decimalModeReadsAndWritesTheSameBytes() {
        assertThat(eval(Utlx.builder().numbers(NumberMode.DECIMAL), "readDouble(writeDouble(0.1 + 0.2), 0)", "{}"))
                .isEqualTo("0.3");
    }

    @Test
    void textThatHasNoBytesIsRefused() {
        fails("hexEncode('a\\uD800')", "half a surrogate pair");
        fails("toBinary('a', 'ISO-2022-CN')", "can only be read");
        fails("toBinary('a', 'no such set')", "Unknown encoding");
        fails("toHex('SGk=\\n')", "not standard Base64");
    }
}
