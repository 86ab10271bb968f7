package io.utlx.internal.editor.playground;

import io.utlx.config.Format;
import io.utlx.internal.editor.playground.Draft.Sample;
import io.utlx.internal.editor.playground.Draft.Source;
import io.utlx.internal.format.registry.FileEndings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The draft of each open page: where it starts, and how it is saved. Drafts are kept here, so that they survive a
 * reload and no sample stays behind in the browser's storage.
 */
final class Drafts {
    private static final int MAX_PAGES = 8;

    private final Setup setup;
    private final Folder folder;
    /** The one that changed last comes last. */
    private final Map<String, Workbench> pages = new LinkedHashMap<>();

    private Draft latest;

    Drafts(Setup setup, Folder folder) throws IOException {
        this.setup = setup;
        this.folder = folder;
        this.latest = first();
    }

    private Draft first() throws IOException {
        List<Sample> samples = new ArrayList<>();
        for (Map.Entry<String, Path> input : setup.inputs().entrySet()) {
            samples.add(new Sample(
                    input.getKey(),
                    "",
                    Folder.upload(input.getValue(), input.getValue().toString())));
        }
        String script = setup.script();
        if (script == null) {
            return Example.ALL.get(0).draft();
        }
        if (folder.version(script) == null) {
            Format format = setup.inputs().values().stream()
                    .findFirst()
                    .flatMap(FileEndings::formatOf)
                    .orElse(Format.AUTO);
            return new Draft(List.of(newScript(script, format)), samples);
        }
        return samples.isEmpty() ? open(script) : new Draft(List.of(folder.source(script)), samples);
    }

    static Source newScript(String path, Format input) {
        String text = "%utlx 1.0 {dialect: \"strict\"}\ninput " + input.keyword() + "\noutput json\n---\n$input\n";
        return new Source(path, text, null, true);
    }

    /** A script of the folder, with the samples of its first test. */
    Draft open(String script) throws IOException {
        return new Draft(List.of(folder.source(script)), new TestCases(folder, script).firstSamples());
    }

    /** What a page had; a new page goes on where the last one stopped. */
    synchronized Draft resume(String page) {
        Workbench bench = pages.get(page);
        return bench == null ? latest : bench.draft();
    }

    synchronized Workbench of(String page) {
        Workbench bench = pages.get(page);
        if (bench == null) {
            throw new Rejection(Rejection.DRAFT_NEEDED, "The playground does not have this page's script.");
        }
        return bench;
    }

    /** Takes a page's draft; without samples, they are as they were. */
    synchronized Workbench update(String page, List<Source> sources, @Nullable List<Sample> samples, boolean edited) {
        if (sources.isEmpty()) {
            throw new Rejection("A draft needs a script.");
        }
        Draft draft = new Draft(sources, samples == null ? of(page).draft().samples() : samples, edited);
        Workbench bench = new Workbench(draft, setup.engine(), folder, pages.remove(page));
        pages.put(page, bench);
        latest = draft;
        if (pages.size() > MAX_PAGES) {
            pages.remove(pages.keySet().iterator().next());
        }
        return bench;
    }

    /** Writes the script under this path, and the schemas and modules that were changed; none if one conflicts. */
    synchronized List<Source> save(Draft draft, String scriptPath, boolean overwrite) throws IOException {
        if (!scriptPath.endsWith(".utlx")) {
            throw new Rejection("The name of a script ends in .utlx.");
        }
        Source script = draft.script();
        List<Source> sources = new ArrayList<>();
        sources.add(scriptPath.equals(script.path()) ? script : new Source(scriptPath, script.text(), null, true));
        draft.sources().stream().skip(1).filter(Source::changed).forEach(sources::add);
        StringJoiner conflicts = new StringJoiner(" ");
        for (Source source : sources) {
            String onDisk = folder.version(source.path());
            if (onDisk != null && !onDisk.equals(source.version())) {
                conflicts.add(
                        source.path() + (source.version() == null ? " exists already." : " was changed on disk."));
            }
        }
        if (conflicts.length() > 0 && !overwrite) {
            throw new Rejection(Rejection.CONFLICT, conflicts.toString());
        }
        List<Source> saved = new ArrayList<>();
        for (Source source : sources) {
            saved.add(folder.write(source.path(), source.text()));
        }
        return saved;
    }
}
