package io.utlx.internal.format.objects;

import com.fasterxml.jackson.core.Base64Variant;
import com.fasterxml.jackson.core.JsonGenerationException;
import com.fasterxml.jackson.core.ObjectCodec;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.base.GeneratorBase;
import com.fasterxml.jackson.core.io.IOContext;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.Value;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Takes what Jackson's serializers write straight into a value, with no JSON text between. */
final class ValueGenerator extends GeneratorBase {
    private final JavaReader reader;
    private final ValueAssembler assembler;

    ValueGenerator(JavaReader reader, ObjectCodec codec) {
        super(0, codec, (IOContext) null);
        this.reader = reader;
        this.assembler = reader.assembler();
    }

    @Override
    public void writeStartArray() {
        assembler.start(true, null);
    }

    @Override
    public void writeStartArray(Object owner) {
        assembler.start(true, owner);
    }

    @Override
    public void writeStartArray(Object owner, int size) {
        assembler.start(true, owner);
    }

    @Override
    public void writeEndArray() {
        assembler.end();
    }

    @Override
    public void writeStartObject() {
        assembler.start(false, null);
    }

    @Override
    public void writeStartObject(@Nullable Object owner) {
        // An application's own mapper does not hand these back, but says what it starts before it calls a getter.
        if (owner != null && HostClasses.runsRoutes(owner.getClass())) {
            throw reader.noData(owner);
        }
        assembler.start(false, owner);
    }

    @Override
    public void writeEndObject() {
        assembler.end();
    }

    @Override
    public void writeFieldName(String name) {
        assembler.key(name);
    }

    @Override
    public void writeString(@Nullable String text) {
        reader.add(text);
    }

    @Override
    public void writeString(char[] text, int offset, int length) {
        reader.add(new String(text, offset, length));
    }

    @Override
    public void writeUTF8String(byte[] text, int offset, int length) {
        reader.add(new String(text, offset, length, StandardCharsets.UTF_8));
    }

    @Override
    public void writeRawUTF8String(byte[] escaped, int offset, int length) {
        reader.addJson('"' + new String(escaped, offset, length, StandardCharsets.UTF_8) + '"');
    }

    @Override
    public void writeRawValue(String json) {
        reader.addJson(json);
    }

    @Override
    public void writeRawValue(SerializableString json) {
        reader.addJson(json.getValue());
    }

    @Override
    public void writeRaw(String text) throws IOException {
        throw new JsonGenerationException("its serializer writes raw text, which is no value", this);
    }

    @Override
    public void writeRaw(String text, int offset, int length) throws IOException {
        writeRaw(text);
    }

    @Override
    public void writeRaw(char[] text, int offset, int length) throws IOException {
        writeRaw(new String(text, offset, length));
    }

    @Override
    public void writeRaw(char c) throws IOException {
        writeRaw(String.valueOf(c));
    }

    @Override
    public void writeBinary(Base64Variant variant, byte[] bytes, int offset, int length) {
        reader.add(Arrays.copyOfRange(bytes, offset, offset + length));
    }

    @Override
    public int writeBinary(Base64Variant variant, InputStream data, int length) throws IOException {
        byte[] bytes = length < 0 ? data.readAllBytes() : data.readNBytes(length);
        reader.add(bytes);
        return bytes.length;
    }

    @Override
    public void writeNumber(int number) {
        assembler.add(NumberValue.of(number));
    }

    @Override
    public void writeNumber(long number) {
        assembler.add(NumberValue.of(number));
    }

    @Override
    public void writeNumber(@Nullable BigInteger number) {
        reader.add(number);
    }

    @Override
    public void writeNumber(double number) {
        reader.add(number);
    }

    @Override
    public void writeNumber(float number) {
        reader.add(number);
    }

    @Override
    public void writeNumber(@Nullable BigDecimal number) {
        reader.add(number);
    }

    @Override
    public void writeNumber(String spelling) {
        reader.addJson(spelling);
    }

    @Override
    public void writeBoolean(boolean flag) {
        assembler.add(BooleanValue.of(flag));
    }

    @Override
    public void writeNull() {
        assembler.add(Value.NULL);
    }

    @Override
    public void writeEmbeddedObject(@Nullable Object object) {
        reader.add(object);
    }

    @Override
    public void flush() {}

    @Override
    protected void _releaseBuffers() {}

    @Override
    protected void _verifyValueWrite(String what) {}
}
