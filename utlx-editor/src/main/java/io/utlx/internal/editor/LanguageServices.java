package io.utlx.internal.editor;

import io.utlx.Utlx;
import io.utlx.internal.compile.ResolvedScript;
import io.utlx.internal.editor.formatter.Formatter;
import io.utlx.internal.editor.result.Completion;
import io.utlx.internal.editor.result.Edit;
import io.utlx.internal.editor.result.Finding;
import io.utlx.internal.editor.result.Hover;
import io.utlx.internal.editor.result.Location;
import io.utlx.internal.editor.result.OutlineEntry;
import io.utlx.internal.editor.result.Place;
import io.utlx.internal.editor.result.Refusal;
import io.utlx.internal.editor.result.Signatures;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** What an editor asks about one version of a script, finished or not. Use it from one thread. */
public final class LanguageServices {
    private final Utlx engine;
    private final ResolvedScript script;

    /**
     * Reads a script.
     *
     * @param settings gives a new builder each time, with the dialect, limits, context inputs and module resolver
     * @param name the script's location, beside which its modules and schemas are found
     */
    public LanguageServices(Supplier<Utlx.Builder> settings, String name, String text, Samples samples) {
        this.engine = settings.get().build();
        this.script = engine.resolve(name, text);
    }

    /** The errors, and then the warnings. */
    public List<Finding> diagnostics() {
        return Findings.of(engine, script);
    }

    /** What may be written at a place, the most likely first. */
    public List<Completion> completions(Place place) {
        return List.of();
    }

    /** The function in whose call a place is. */
    public Optional<Signatures> signatures(Place place) {
        return Optional.empty();
    }

    /** What stands at a place. It runs the script on the sample, under the limits; an interrupt ends that run. */
    public Optional<Hover> hover(Place place) {
        return Optional.empty();
    }

    /** Where the name at a place is defined, which may be in a module. */
    public Optional<Location> definition(Place place) {
        return Optional.empty();
    }

    /** Where the name at a place is used, in the script and its modules. */
    public List<Location> references(Place place, boolean withDefinition) {
        return List.of();
    }

    /**
     * The edits that give the name at a place a new one, in the script and its modules.
     *
     * @throws Refusal if it cannot be renamed, or the new name is none or would clash
     */
    public List<Edit> rename(Place place, String newName) {
        return List.of();
    }

    /** The inputs, outputs, imports, definitions and members of the result. */
    public List<OutlineEntry> outline() {
        return List.of();
    }

    /**
     * The whole text, laid out anew.
     *
     * @throws Refusal if it has errors of syntax
     */
    public String format() {
        return Formatter.format(
                script.tree().source().name(), script.tree().source().text());
    }
}
