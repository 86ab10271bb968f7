package io.utlx;

import io.utlx.config.Format;
import java.nio.charset.Charset;

/**
 * What an output is written as.
 *
 * @param format its format
 * @param charset its encoding, which means nothing for binary output
 */
public record ContentType(Format format, Charset charset) {
    /** The value of a Content-Type header, such as {@code application/json; charset=UTF-8}. */
    @Override
    public String toString() {
        boolean text = format != Format.BINARY && format != Format.JAVA;
        return text ? format.mediaType() + "; charset=" + charset.name() : format.mediaType();
    }
}
