package io.utlx.internal.editor.playground;

import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a page shows and the user may have changed.
 *
 * @param sources the script, and after it the schemas and modules that are open
 * @param edited whether it holds work that no file has, so that the page asks before it drops it
 */
record Draft(List<Source> sources, List<Sample> samples, boolean edited) {

    Draft(List<Source> sources, List<Sample> samples) {
        this(sources, samples, false);
    }

    /**
     * A script, module or schema.
     *
     * @param path in the folder, with slashes
     * @param version of the file that the text came from; null if there was none
     * @param changed whether the text stands in for the file
     */
    record Source(String path, String text, @Nullable String version, boolean changed) {}

    /** An input: a file as long as it is not edited, so that its encoding and line ends count; else the text. */
    record Sample(String name, String text, @Nullable Upload file) {
        boolean isBlank() {
            return file == null && text.isBlank();
        }
    }

    record Upload(String name, String base64) {
        static Upload of(String name, byte[] content) {
            return new Upload(name, Base64.getEncoder().encodeToString(content));
        }
    }

    Source script() {
        return sources.get(0);
    }
}
