package io.utlx.internal.format;

import io.utlx.config.Format;
import io.utlx.internal.base.OptionalModule;

/** The service by which an optional module gives its formats. */
public interface ModuleFormats extends OptionalModule.Part {
    Codec codec(Format format);
}
