package io.utlx.internal.compile;

import io.utlx.config.Dialect;
import io.utlx.config.Format;
import io.utlx.config.Limits;
import io.utlx.config.NumberMode;
import io.utlx.config.ValidationPolicy;
import io.utlx.internal.stdlib.declare.Builtin;
import io.utlx.udm.ObjectValue;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the host has decided for the scripts of one engine.
 *
 * @param numbers null where the dialect decides
 * @param functions the host's own functions
 * @param contextInputs inputs of Java objects that every script can read without declaring them
 * @param inputFormat replaces the format of the first input
 * @param outputFormat replaces the format of a single output
 * @param inputOptions replace the options of the first input that have the same names
 * @param outputOptions replace those of every output
 * @param validationPolicy replaces that of every input and output
 * @param optimise false only for the tests that compare results with and without optimisations
 */
public record Settings(
        Dialect dialect,
        @Nullable NumberMode numbers,
        Limits limits,
        boolean hostAccess,
        Map<String, Builtin> functions,
        @Nullable ModuleLoader modules,
        List<String> contextInputs,
        @Nullable Format inputFormat,
        @Nullable Format outputFormat,
        ObjectValue inputOptions,
        ObjectValue outputOptions,
        @Nullable ValidationPolicy validationPolicy,
        boolean optimise) {

    /** Gives the text of a module. */
    public interface ModuleLoader {
        String load(String location) throws IOException;
    }
}
