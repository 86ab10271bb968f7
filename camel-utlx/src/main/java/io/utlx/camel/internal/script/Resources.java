package io.utlx.camel.internal.script;

import io.utlx.ModuleResolver;
import io.utlx.camel.internal.input.Buffering;
import io.utlx.config.Limits;
import io.utlx.internal.format.Decoded;
import io.utlx.internal.limit.Limit;
import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.camel.CamelContext;
import org.apache.camel.support.CamelContextHelper;
import org.apache.camel.support.ResourceHelper;

/** Reads scripts, modules, schemas and lookup tables from Camel's resources. */
record Resources(CamelContext context, Limits limits) {
    private static final String REF = "ref:";
    private static final Pattern HOST_ONLY = Pattern.compile("https?://[^/]*");

    InputStream open(String location) throws IOException {
        // Camel would encode such a string in the machine's charset.
        if (location.startsWith(REF)) {
            String text = CamelContextHelper.lookup(context, location.substring(REF.length()), String.class);
            if (text == null) {
                throw new FileNotFoundException("the registry has no String of that name");
            }
            return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        }
        return ResourceHelper.resolveMandatoryResourceAsInputStream(context, location);
    }

    String text(String location) throws IOException {
        try (InputStream stream = open(location)) {
            byte[] bytes = stream.readNBytes(Buffering.mostInMemory(limits) + 1);
            if (bytes.length > Buffering.mostInMemory(limits)) {
                throw Limit.INPUT_BYTES.exceeded("The script " + location, limits);
            }
            return Decoded.ofFile(bytes);
        } catch (CharacterCodingException e) {
            throw new IOException("it is not UTF-8", e);
        }
    }

    /**
     * Finds the modules and schemas of a script. The compiler has checked that their paths lead downward from its
     * folder.
     */
    ModuleResolver modulesBeside(String script) {
        return location -> {
            if (script.startsWith("file:")) {
                Path folder = Objects.requireNonNull(path(script).getParent());
                return ModuleResolver.filesUnder(folder).load(path(location).toString());
            }
            if (!hasFolder(script) && !(script.startsWith(REF) && location.endsWith(".utlx"))) {
                throw new IOException("a script imports from its folder in classpath:, file: or http:, "
                        + "or from ref: if the name ends in .utlx");
            }
            return text(location);
        };
    }

    private static boolean hasFolder(String script) {
        return ResourceHelper.isClasspathUri(script)
                || (ResourceHelper.isHttpUri(script)
                        && !HOST_ONLY.matcher(script).matches());
    }

    private Path path(String location) {
        URI uri = ResourceHelper.resolveResource(context, location).getURI();
        return Path.of(uri);
    }
}
