package io.utlx.internal.editor;

import io.utlx.Utlx;
import io.utlx.internal.editor.formatter.Formatter;
import io.utlx.internal.editor.result.Completion;
import io.utlx.internal.editor.result.Edit;
import io.utlx.internal.editor.result.Finding;
import io.utlx.internal.editor.result.Hover;
import io.utlx.internal.editor.result.Location;
import io.utlx.internal.editor.result.OutlineEntry;
import io.utlx.internal.editor.result.Place;
import io.utlx.internal.editor.result.Range;
import io.utlx.internal.editor.result.Refusal;
import io.utlx.internal.editor.result.Signatures;
import io.utlx.internal.resolve.Referent;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** What an editor asks about one version of a script, finished or not. Use it from one thread. */
public final class LanguageServices {
    private final Analysis analysis;
    private final Definitions definitions;

    /**
     * Reads a script.
     *
     * @param settings gives a new builder each time, with the dialect, limits, context inputs and module resolver
     * @param name the script's location, beside which its modules and schemas are found
     */
    public LanguageServices(Supplier<Utlx.Builder> settings, String name, String text, Samples samples) {
        this.analysis = new Analysis(settings, name, text, samples);
        this.definitions = new Definitions(analysis);
    }

    /** The errors, and then the warnings. A text with nothing but definitions is taken for a module. */
    public List<Finding> diagnostics() {
        return Findings.of(analysis);
    }

    /** Where the script imports a module, be it through other modules. */
    public Optional<Range> importOf(String module) {
        return definitions.importOf(module);
    }

    /** What may be written at a place, the most likely first. */
    public List<Completion> completions(Place place) {
        return Completions.at(Cursor.at(analysis, analysis.offset(place)));
    }

    /** The function in whose call a place is. */
    public Optional<Signatures> signatures(Place place) {
        return SignatureHelp.at(analysis, analysis.offset(place));
    }

    /** What stands at a place. It runs the script on the samples, under the limits; an interrupt ends that run. */
    public Optional<Hover> hover(Place place) {
        return new Hovers(analysis, analysis.offset(place)).find();
    }

    /** Where the name at a place is defined, which may be in a module. */
    public Optional<Location> definition(Place place) {
        return definitions.definition(place);
    }

    /** The same, if it is a member of a module: any script that imports that module may use it too. */
    public Optional<Location> sharedDefinition(Place place) {
        return definitions.shared(place);
    }

    /** Where the name at a place is used, in the script and its modules. */
    public List<Location> references(Place place, boolean withDefinition) {
        return references(analysis.source().name(), place, withDefinition);
    }

    /** The same for a place in the script or module with this name. */
    public List<Location> references(String script, Place place, boolean withDefinition) {
        return definitions
                .mention(script, place)
                .map(mention -> definitions.references(mention.referent(), withDefinition))
                .orElse(List.of());
    }

    /** The name at a place, if it is one that the script or a module gives. */
    public Optional<Range> renamable(Place place) {
        return definitions
                .mention(analysis.source().name(), place)
                .filter(mention -> mention.referent() instanceof Referent.Variable
                        || mention.referent() instanceof Referent.Import)
                .map(mention -> analysis.range(mention.span()));
    }

    /**
     * The edits that give the name at a place a new one, in the script and its modules.
     *
     * @throws Refusal if it cannot be renamed, or the new name is none or would clash
     */
    public List<Edit> rename(Place place, String newName) {
        return rename(analysis.source().name(), place, newName);
    }

    /** The same for a place in the script or module with this name. */
    public List<Edit> rename(String script, Place place, String newName) {
        return new Renaming(analysis, definitions.mention(script, place)).to(newName);
    }

    /** The inputs, outputs, imports, definitions and members of the result. */
    public List<OutlineEntry> outline() {
        return new Outline(analysis).entries();
    }

    /**
     * The whole text, laid out anew.
     *
     * @throws Refusal if it has errors of syntax
     */
    public String format() {
        return Formatter.format(analysis.source().name(), analysis.text());
    }
}
