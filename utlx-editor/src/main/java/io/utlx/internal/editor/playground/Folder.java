package io.utlx.internal.editor.playground;

import io.utlx.internal.editor.playground.Draft.Source;
import io.utlx.internal.editor.playground.Draft.Upload;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one folder that the playground reads and writes. No path leads out of it, by itself or through a link. */
final class Folder {
    static final int MAX_FILE_BYTES = 10 << 20;

    private static final int MAX_LISTED = 2000;
    private static final int MAX_DEPTH = 6;
    private static final Set<String> BUILT = Set.of("target", "node_modules");
    private static final String BOM = "\uFEFF";

    private final Path root;

    Folder(Path root) throws IOException {
        this.root = root.toRealPath();
    }

    @Override
    public String toString() {
        return root.toString();
    }

    /** The paths of the files, without those that are hidden or built. */
    List<String> files() throws IOException {
        List<String> found = new ArrayList<>();
        // Level by level, so that in a huge tree it is the far files that are left out.
        List<Path> level = List.of(root);
        for (int depth = 0; depth < MAX_DEPTH && found.size() < MAX_LISTED; depth++) {
            List<Path> next = new ArrayList<>();
            for (Path folder : level) {
                for (Path entry : entries(folder)) {
                    if (Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS)) {
                        found.add(root.relativize(entry).toString().replace(File.separatorChar, '/'));
                    } else if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS) && !BUILT.contains(name(entry))) {
                        next.add(entry);
                    }
                }
            }
            level = next.subList(0, Math.min(next.size(), MAX_LISTED));
        }
        return found.subList(0, Math.min(found.size(), MAX_LISTED));
    }

    /** The names in a folder, in order; none if it is missing. */
    List<String> names(String path) throws IOException {
        return entries(resolve(path)).stream().map(Folder::name).toList();
    }

    private static List<Path> entries(Path folder) throws IOException {
        if (!Files.isDirectory(folder) || !Files.isReadable(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !name(entry).startsWith("."))
                    .sorted()
                    .toList();
        }
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    Upload upload(String path) throws IOException {
        return upload(resolve(path), path);
    }

    static Upload upload(Path file, String shownAs) throws IOException {
        return Upload.of(name(file), bytes(file, shownAs));
    }

    /** The text of a script, module or schema, with line feeds alone and no byte order mark. */
    Source source(String path) throws IOException {
        byte[] bytes = bytes(resolve(path), path);
        try {
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            String plain = (text.startsWith(BOM) ? text.substring(1) : text).replaceAll("\r\n?", "\n");
            return new Source(path, plain, version(bytes), false);
        } catch (CharacterCodingException e) {
            throw new Rejection(path + " is not UTF-8 text.");
        }
    }

    private static byte[] bytes(Path file, String shownAs) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new Rejection(Rejection.NOT_FOUND, "There is no file " + shownAs + ".");
        }
        if (Files.size(file) > MAX_FILE_BYTES) {
            throw new Rejection(
                    Rejection.TOO_LARGE,
                    shownAs + " is larger than 10 MB. Use a part of it here, and utlx transform for the whole.");
        }
        return Files.readAllBytes(file);
    }

    /** What tells this content of a file from any other; null if there is no file. */
    @Nullable
    String version(String path) throws IOException {
        Path file = resolve(path);
        return Files.exists(file) ? version(bytes(file, path)) : null;
    }

    private static String version(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }

    /** Writes a text with the line ends and the byte order mark that its file has. */
    Source write(String path, String text) throws IOException {
        Path file = resolve(path);
        String old = Files.exists(file) ? new String(bytes(file, path), StandardCharsets.UTF_8) : "";
        String written = (old.startsWith(BOM) ? BOM : "") + (old.contains("\r\n") ? text.replace("\n", "\r\n") : text);
        byte[] content = written.getBytes(StandardCharsets.UTF_8);
        write(path, content);
        return new Source(path, text, version(content), false);
    }

    /** Writes under another name and then renames, so that a failure leaves the earlier file whole. */
    void write(String path, byte[] content) throws IOException {
        Path file = resolve(path);
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw new Rejection(Rejection.FORBIDDEN, path + " is read-only.");
        }
        Files.createDirectories(file.resolveSibling(".").normalize());
        Path unfinished = file.resolveSibling(".utlx-" + UUID.randomUUID());
        try {
            Files.write(unfinished, content, StandardOpenOption.CREATE_NEW);
            if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(unfinished, Files.getPosixFilePermissions(file));
            }
            Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(unfinished);
        }
    }

    /** Deletes a file; of a link, only the link. */
    void delete(String folder, String name) throws IOException {
        Files.deleteIfExists(resolve(folder).resolve(name));
    }

    /** The real place of a file, which need not exist yet. */
    private Path resolve(String path) throws IOException {
        Path file;
        try {
            file = root.resolve(path).normalize();
        } catch (InvalidPathException e) {
            throw new Rejection(path + " cannot be the name of a file.");
        }
        if (file.startsWith(root)) {
            Path existing = file;
            while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
                existing = Objects.requireNonNull(existing.getParent());
            }
            // A link to nothing is refused too, since a write would make its target, wherever that is.
            if (Files.exists(existing) && existing.toRealPath().startsWith(root)) {
                return existing.toRealPath().resolve(existing.relativize(file));
            }
        }
        throw new Rejection(Rejection.FORBIDDEN, path + " leads out of the playground's folder.");
    }
}
