package io.utlx.internal.format.objects;

import io.utlx.internal.format.Source;
import io.utlx.internal.limit.Limit;
import java.sql.Array;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.SQLException;
import java.sql.SQLXML;
import java.util.List;

/** The handles that JDBC gives for large columns. Their getters would give nothing that is data. */
final class JdbcObjects {
    static final List<Class<?>> TYPES = List.of(Clob.class, Blob.class, SQLXML.class, Array.class);

    private JdbcObjects() {}

    /** Adds what a handle of one of these types holds to the reader's value. */
    static void write(Object handle, JavaReader reader, Source source) {
        try {
            if (handle instanceof Clob text) {
                int length = checked(text.length(), source);
                reader.add(length == 0 ? "" : text.getSubString(1, length));
            } else if (handle instanceof Blob bytes) {
                int length = checked(bytes.length(), source);
                reader.add(length == 0 ? new byte[0] : bytes.getBytes(1, length));
            } else if (handle instanceof SQLXML xml) {
                reader.addXml(xml.getString());
            } else {
                reader.add(((Array) handle).getArray());
            }
        } catch (SQLException e) {
            throw reader.assembler()
                    .error(reader.assembler().depth(), "", "its connection may be closed already: " + e, e);
        }
    }

    private static int checked(long length, Source source) {
        if (length > Math.min(source.budget().limits().maxInputBytes(), Integer.MAX_VALUE)) {
            throw source.meter().exceeded(Limit.INPUT_BYTES);
        }
        return (int) length;
    }
}
