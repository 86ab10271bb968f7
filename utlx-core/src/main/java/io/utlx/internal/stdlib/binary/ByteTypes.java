package io.utlx.internal.stdlib.binary;

import static io.utlx.internal.stdlib.declare.Types.BINARY;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Run;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.BinaryValue;
import io.utlx.udm.Kind;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.ValueInternals;
import java.util.Base64;
import java.util.Optional;

/** The ways in which a parameter takes bytes. A mismatch names the argument's type only, since it may be a key. */
public final class ByteTypes {
    /** A binary, or the UTF-8 bytes of a string. */
    public static final Type<byte[]> TEXT_BYTES = Type.parameter("string | binary", ByteTypes::ofText);

    /** As {@link #TEXT_BYTES}; a number or a boolean counts as its text. */
    public static final Type<byte[]> SCALAR_BYTES = Type.parameter("string | binary", ByteTypes::ofScalar);

    /** As {@link #SCALAR_BYTES}; null counts as no bytes. */
    public static final Type<byte[]> SCALAR_BYTES_OR_EMPTY =
            Type.parameter("string | binary", (value, run) -> value.isNull() ? new byte[0] : ofScalar(value, run));

    /** A string that no message may quote. */
    public static final Type<String> SECRET = Type.parameter("string", ByteTypes::secret);

    /** A binary, or a string in standard Base64, which is how a binary travels in JSON. */
    static final Type<byte[]> BASE64_BYTES = Type.parameter("binary | string", ByteTypes::ofBase64);

    /** As {@link #BASE64_BYTES}, but any other value is empty and no fault. */
    static final Type<Optional<byte[]>> BYTES_IF_ANY = Type.parameter("any", ByteTypes::ifAny);

    /** What descriptions say of a {@link #BASE64_BYTES} parameter. */
    static final String READS_BASE64 = " A string in place of a binary is read as standard Base64.";

    private ByteTypes() {}

    private static byte[] ofText(Value value, Run run) {
        if (value instanceof BinaryValue) {
            return BINARY.convert(value, run);
        }
        if (!isText(value)) {
            throw mismatch("a string or a binary", value);
        }
        return Bytes.utf8(value.text(), run.budget());
    }

    private static byte[] ofScalar(Value value, Run run) {
        boolean hasText = value.kind() == Kind.NUMBER || value.kind() == Kind.BOOLEAN;
        return hasText ? Bytes.utf8(value.text(), run.budget()) : ofText(value, run);
    }

    private static String secret(Value value, Run run) {
        if (!isText(value)) {
            throw mismatch("a string", value);
        }
        return STRING.convert(value, run);
    }

    private static byte[] ofBase64(Value value, Run run) {
        return ifAny(value, run)
                .orElseThrow(() -> isText(value)
                        ? new Fault(
                                "Expected a binary, but got a string that is not standard Base64",
                                "toBinary() gives the bytes of a text, and fromBase64() also reads Base64 that is"
                                        + " URL-safe or has line breaks")
                        : mismatch("a binary or a Base64 string", value));
    }

    private static Optional<byte[]> ifAny(Value value, Run run) {
        if (value instanceof BinaryValue binary) {
            run.budget().tick(binary.size() >> 10);
            return Optional.of(ValueInternals.bytes(binary));
        }
        if (!isText(value)) {
            return Optional.empty();
        }
        String text = STRING.convert(value, run);
        run.budget().reserve(text.length() * 3L / 4);
        return Bytes.decode(Base64.getDecoder(), text);
    }

    private static boolean isText(Value value) {
        return value instanceof StringValue || value.isUntyped();
    }

    private static Fault mismatch(String expected, Value actual) {
        return new Fault("Expected " + expected + ", but got "
                + (actual.isNull() ? "null" : "a value of type " + actual.kind().typeName()));
    }
}
