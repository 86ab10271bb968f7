package io.utlx.internal.validate;

import io.utlx.internal.base.OptionalModule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The service by which an optional module loads schemas. */
public interface ModuleSchemas extends OptionalModule.Part {
    /**
     * The schema in these files, whose content tells its language.
     *
     * @param root the name of the root element or definition, or null for the schema's own
     * @throws Fault if a file is missing or invalid; the reason names the file and the line
     */
    Schema load(List<String> paths, @Nullable String root, SchemaFiles files);
}
