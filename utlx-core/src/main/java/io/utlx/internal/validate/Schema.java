package io.utlx.internal.validate;

import io.utlx.config.Format;
import io.utlx.internal.format.Options;
import io.utlx.internal.types.ValueType;
import java.util.List;

/** A loaded schema with its root chosen. It is thread-safe, and shared by the scripts that name it. */
public interface Schema {
    /** The name of its first file, without the folder. */
    String name();

    /** The name of its language, such as "XML Schema". */
    String language();

    /** The formats whose documents it can describe, the most usual first. */
    List<Format> formats();

    /** What a script sees of a document in one of those formats. */
    ValueType type(Format format);

    /** For documents in one of those formats, which are read with these options. */
    Validator validator(Format format, Options options);
}
