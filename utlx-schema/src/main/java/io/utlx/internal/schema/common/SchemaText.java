package io.utlx.internal.schema.common;

import io.utlx.config.Limits;
import io.utlx.error.InputException;
import io.utlx.error.LimitException;
import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.Source;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.validate.SchemaFiles;
import io.utlx.udm.Value;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One file of a schema.
 *
 * @param path under the script's location
 * @param location what messages call it
 */
public record SchemaText(String path, String location, String text) {
    private static final Pattern PLACE = Pattern.compile("^line (\\d+)(?:, column \\d+)?: ");

    public static SchemaText read(String path, SchemaFiles files) {
        return new SchemaText(path, files.location(path), files.read(path));
    }

    public static boolean isXml(String text) {
        return firstCharacter(text) == '<';
    }

    /** The first that is not blank, or -1. */
    public static int firstCharacter(String text) {
        return text.chars().filter(c -> c > ' ' && c != 0xFEFF).findFirst().orElse(-1);
    }

    /** The file's name without its folder. */
    public String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** The value that a reader makes of it. */
    public Value parse(DocumentReader reader, Limits limits) {
        Source source = new Source("schema", text, null, null, new Budget(limits));
        try {
            return reader.read(source);
        } catch (InputException e) {
            Matcher place = PLACE.matcher(e.reason());
            throw place.find() ? fault(Long.parseLong(place.group(1)), place.replaceFirst("")) : fault(1, e.reason());
        } catch (LimitException e) {
            throw new Fault("The schema " + location + " is too large: "
                    + source.placed(e).getMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The line on which a piece of text first stands, or 1. */
    public long lineOf(String piece) {
        return 1
                + text.chars()
                        .limit(Math.max(0, text.indexOf(piece)))
                        .filter(c -> c == '\n')
                        .count();
    }

    public Fault fault(long line, String reason) {
        return fault(line, reason, null);
    }

    public Fault fault(long line, String reason, @Nullable String hint) {
        return new Fault("In the schema " + location + ", line " + line + ": " + reason, hint);
    }

    /** The path that a URI reference in this file leads to, or null if that is not under the script's location. */
    public @Nullable String locate(String reference) {
        return SchemaFiles.locate(path, unescaped(reference).replace('\\', '/'));
    }

    /** Without percent escapes, if it has only proper ones. */
    public static String unescaped(String reference) {
        try {
            return URLDecoder.decode(reference.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            return reference;
        }
    }

    /** The error for a reference that {@link #locate} refuses. */
    public Fault outside(long line, String reference) {
        return fault(
                line,
                Wording.clip(reference, 200) + " is not under the location of the script, and nothing else is read",
                "keep a copy of that file there, and add it to the option: schema: [\"" + path + "\", \"...\"]");
    }

    /** The error for a file that this one names and that cannot be read. */
    public Fault unreadable(long line, Fault cause) {
        return fault(
                line,
                Character.toLowerCase(cause.reason().charAt(0)) + cause.reason().substring(1),
                cause.hint());
    }
}
