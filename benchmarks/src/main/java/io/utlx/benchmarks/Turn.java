package io.utlx.benchmarks;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * What an engine did in one short turn.
 *
 * @param compilingMillis how long its JVM's JIT compiler has worked since the start
 */
record Turn(double messagesPerSecond, double bytesPerMessage, long compilingMillis) {
    static Turn readFrom(DataInput in) throws IOException {
        return new Turn(in.readDouble(), in.readDouble(), in.readLong());
    }

    void writeTo(DataOutput out) throws IOException {
        out.writeDouble(messagesPerSecond);
        out.writeDouble(bytesPerMessage);
        out.writeLong(compilingMillis);
    }
}
