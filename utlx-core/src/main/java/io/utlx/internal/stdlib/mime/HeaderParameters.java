package io.utlx.internal.stdlib.mime;

import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Sizes;
import io.utlx.udm.ObjectValue;

/** Reads the value of a Content-Type header (RFC 2045). */
final class HeaderParameters {
    private final String header;
    private int at;

    private HeaderParameters(String header) {
        this.header = header;
    }

    static String mediaType(String header) {
        return new HeaderParameters(header).upTo(";");
    }

    /** The parameters in order; the values are charged to the budget. */
    static ObjectValue.Builder of(String header, Budget budget) {
        HeaderParameters reader = new HeaderParameters(header);
        ObjectValue.Builder parameters = ObjectValue.builder();
        reader.upTo(";");
        while (reader.skip(';')) {
            String name = reader.upTo(";=");
            if (reader.skip('=')) {
                String value = reader.value();
                budget.charge(Sizes.ofText(name.length()) + Sizes.ofText(value.length()));
                parameters.put(name, value);
            }
        }
        return parameters;
    }

    private String value() {
        while (at < header.length() && Character.isWhitespace(header.charAt(at))) {
            at++;
        }
        if (!skip('"')) {
            return upTo(";");
        }
        StringBuilder value = new StringBuilder();
        while (at < header.length() && !skip('"')) {
            if (at + 1 < header.length()) {
                skip('\\');
            }
            value.append(header.charAt(at++));
        }
        return value.append(upTo(";")).toString();
    }

    private String upTo(String stops) {
        int start = at;
        while (at < header.length() && stops.indexOf(header.charAt(at)) < 0) {
            at++;
        }
        return header.substring(start, at).strip();
    }

    private boolean skip(char expected) {
        boolean found = at < header.length() && header.charAt(at) == expected;
        at += found ? 1 : 0;
        return found;
    }
}
