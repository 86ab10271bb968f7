package io.utlx.internal.stdlib.binary;

import static io.utlx.internal.stdlib.binary.ByteTypes.BASE64_BYTES;
import static io.utlx.internal.stdlib.binary.ByteTypes.BYTES_IF_ANY;
import static io.utlx.internal.stdlib.binary.ByteTypes.READS_BASE64;
import static io.utlx.internal.stdlib.binary.ByteTypes.SCALAR_BYTES;
import static io.utlx.internal.stdlib.declare.Types.BINARY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.LIST;
import static io.utlx.internal.stdlib.declare.Types.OBJECT;
import static io.utlx.internal.stdlib.declare.Types.STRING;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Run;
import io.utlx.internal.format.MemoryOutput;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Sizes;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Parameter;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import io.utlx.udm.ValueInternals;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** ZIP and JAR archives, all in memory. */
final class Archives implements Topic {
    private static final String MANIFEST = "META-INF/MANIFEST.MF";
    private static final int LONGEST_NAME = 0xFFFF;

    /** Not the first of January, for which the JDK adds a time stamp that depends on the time zone. */
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(1980, 2, 1, 0, 0);

    private static final String READS =
            " Data that is no ZIP archive, or is damaged, is an error, and all that is expanded is held to the limit"
                    + " `maxInputBytes`." + READS_BASE64;

    @Override
    public void declare(Catalog catalog) {
        // Not a type of its own: a directory belongs to one run, and a constant argument would be shared.
        Parameter<byte[]> archive = BASE64_BYTES.as("archive");
        catalog.define(
                        "zipArchive",
                        "A ZIP archive with an entry for each property. A value is a binary, or a string, number or"
                                + " boolean, which is stored as UTF-8 text. A name that ends in `/` makes a directory."
                                + " The same entries always give the same bytes.")
                .example("listZipEntries(zipArchive({'a.txt': 'one', 'b.txt': 2}))", "['a.txt', 'b.txt']")
                .takes(OBJECT.as("entries"))
                .computes(BINARY, Archives::zip);
        catalog.define(
                        "unzipArchive",
                        "The files of an archive, as an object from full path to binary. Directories are left out,"
                                + " and two files of one name are an error." + READS)
                .example("binaryToString(unzipArchive(zipArchive({note: 'hi'})).note)", "'hi'")
                .takes(archive)
                .computes(OBJECT, Archives::unzip);
        catalog.define(
                        "listZipEntries",
                        "The names of an archive's files and directories, in its order. Data that is no ZIP archive"
                                + " is an error." + READS_BASE64)
                .alias("listJarEntries")
                .example("listZipEntries(zipArchive({'in/': '', 'in/a.txt': 'one'}))", "['in/', 'in/a.txt']")
                .takes(archive)
                .computes(
                        LIST,
                        (run, data) -> new ZipDirectory(data, run.budget())
                                .entries().stream()
                                        .map(entry -> STRING.wrap(entry.name(), run))
                                        .toList());
        catalog.define(
                        "readZipEntry",
                        "The content of the file with exactly this path, or null if the archive has no such file."
                                + READS)
                .alias("readJarEntry")
                .example("binaryToString(readZipEntry(zipArchive({'a.txt': 'one'}), 'a.txt'))", "'one'")
                .takes(archive, STRING.as("name"))
                .computes(BINARY.orNull(), (run, data, name) -> read(data, name::equals, run));
        catalog.define(
                        "isZipArchive",
                        "Whether a binary, or a Base64 string, starts with `PK` and has four bytes or more. It never"
                                + " fails.")
                .example("isZipArchive(zipArchive({}))", "true")
                .takes(BYTES_IF_ANY.as("data"))
                .returns(
                        BOOLEAN,
                        data -> data.isPresent()
                                && data.get().length >= 4
                                && Bytes.startsWith(data.get(), 0, 'P', 'K'));
        catalog.define(
                        "isJarFile",
                        "Whether a binary, or a Base64 string, is an undamaged ZIP archive that has the entry `"
                                + MANIFEST + "`, in any letter case.")
                .example("isJarFile(zipArchive({'" + MANIFEST + "': 'Manifest-Version: 1.0'}))", "true")
                .takes(BYTES_IF_ANY.as("data"))
                .computes(BOOLEAN, (run, data) -> data.isPresent() && isJar(data.get(), run.budget()));
        catalog.define(
                        "readJarManifest",
                        "The main attributes of a JAR's manifest as an object of strings, or null without a manifest."
                                + READS)
                .example(
                        "readJarManifest(zipArchive({'" + MANIFEST + "': 'Main-Class: App'}))", "{'Main-Class': 'App'}")
                .takes(archive)
                .computes(
                        OBJECT.orNull(),
                        (run, data) -> read(data, MANIFEST::equalsIgnoreCase, run)
                                .map(manifest -> JarManifest.mainAttributes(manifest, run.budget())));
    }

    private static byte[] zip(Run run, ObjectValue entries) {
        MemoryOutput out = new MemoryOutput(run.budget());
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out), UTF_8)) {
            for (int i = 0; i < entries.size(); i++) {
                String name = entries.key(i);
                if (Bytes.utf8Length(name) > LONGEST_NAME) {
                    throw new Fault("The name " + Wording.quote(name) + " is too long for a ZIP archive");
                }
                byte[] content = content(name, entries.value(i), run);
                ZipEntry entry = new ZipEntry(name);
                entry.setTimeLocal(ENTRY_TIME);
                zip.putNextEntry(entry);
                Compression.feed(zip, content, run.budget());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static byte[] content(String name, Value value, Run run) {
        try {
            return SCALAR_BYTES.convert(value, run);
        } catch (Fault fault) {
            throw new Fault("The entry " + Wording.quote(name) + ": " + fault.reason());
        }
    }

    private static ObjectValue unzip(Run run, byte[] data) {
        ZipDirectory archive = new ZipDirectory(data, run.budget());
        ObjectValue.Builder files = ObjectValue.builder();
        long size = 0;
        for (ZipDirectory.Entry entry : archive.entries()) {
            if (files.get(entry.name()) != null) {
                throw ambiguous(entry);
            }
            if (!entry.isDirectory()) {
                files.put(entry.name(), ValueInternals.wrapBinary(archive.content(entry)));
                size += Sizes.ofText(entry.name().length()) + Sizes.ofText(entry.size());
            }
        }
        // Only now, since the expansion reserves its running total.
        run.budget().charge(size);
        return files.build();
    }

    private static Optional<byte[]> read(byte[] data, Predicate<String> wanted, Run run) {
        ZipDirectory archive = new ZipDirectory(data, run.budget());
        List<ZipDirectory.Entry> found = archive.entries().stream()
                .filter(entry -> !entry.isDirectory() && wanted.test(entry.name()))
                .toList();
        if (found.size() > 1) {
            throw ambiguous(found.get(0));
        }
        return found.stream().findFirst().map(archive::content);
    }

    private static boolean isJar(byte[] data, Budget budget) {
        try {
            ZipDirectory archive = new ZipDirectory(data, budget);
            if (archive.entries().stream().noneMatch(entry -> entry.name().equalsIgnoreCase(MANIFEST))) {
                return false;
            }
            archive.entries().forEach(entry -> archive.expand(entry, (bytes, from, length) -> {}));
            return true;
        } catch (Fault unreadable) {
            return false;
        }
    }

    private static Fault ambiguous(ZipDirectory.Entry entry) {
        return new Fault("The archive has more than one entry named " + Wording.quote(entry.name()));
    }
}
