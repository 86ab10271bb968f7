package io.utlx.internal.editor.playground;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.utlx.config.Format;
import io.utlx.error.UtlxException;
import io.utlx.internal.editor.playground.Draft.Sample;
import io.utlx.internal.editor.playground.Draft.Source;
import io.utlx.internal.editor.playground.Draft.Upload;
import io.utlx.internal.editor.result.Place;
import io.utlx.internal.editor.result.Refusal;
import io.utlx.internal.format.registry.FileEndings;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The requests of the page, JSON in and JSON out. {@code page/types.d.ts} has their shapes. */
final class Api {
    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Gate.MAX_REQUEST_BYTES)
                    .build())
            .build());

    private final Setup setup;
    private final Lanes lanes;
    private final Folder folder;
    private final Drafts drafts;

    Api(Setup setup, Lanes lanes) throws IOException {
        this.setup = setup;
        this.lanes = lanes;
        this.folder = new Folder(setup.folder());
        this.drafts = new Drafts(setup, folder);
    }

    record Start(String folder, List<String> formats, List<Example> examples, Draft draft) {}

    byte[] call(String operation, byte[] request) {
        try {
            return JSON.writeValueAsBytes(answer(operation, JSON.readTree(request)));
        } catch (JacksonException e) {
            throw new Rejection("The request is malformed: " + e.getOriginalMessage());
        } catch (Refusal | UtlxException e) {
            throw new Rejection(String.valueOf(e.getMessage()));
        } catch (AccessDeniedException e) {
            throw new Rejection(Rejection.FORBIDDEN, "There is no permission for " + e.getFile() + ".");
        } catch (IOException e) {
            throw new Rejection("A file cannot be read or written: " + e.getMessage());
        }
    }

    private @Nullable Object answer(String operation, JsonNode request) throws IOException {
        String page = request.path("page").asText();
        String path = request.path("path").asText();
        String name = request.path("name").asText();
        boolean overwrite = request.path("overwrite").asBoolean();
        return switch (operation) {
            case "start" -> new Start(folder.toString(), formats(), Example.ALL, drafts.resume(page));
            case "functions" -> FunctionEntry.all();
            case "example" -> Example.named(name).draft();
            case "new" -> new Draft(List.of(Drafts.newScript("mapping.utlx", Format.AUTO)), List.of());
            case "files" -> folder.files();
            case "open" -> drafts.open(path);
            case "source" -> folder.source(path);
            case "sample" -> folder.upload(path);
            case "update" -> update(page, request).ports();
            case "header" -> drafts.of(page).changed(member(request, "change", HeaderChange.class));
            case "route" -> routes(drafts.of(page));
            case "save" -> drafts.save(drafts.of(page).draft(), path, overwrite);
            case "saveTest" ->
                saveTest(drafts.of(page), name, request.path("expectsError").asBoolean(), overwrite);
            default -> {
                Workbench bench = drafts.of(page);
                yield lanes.run(page + " " + operation, () -> compute(operation, request, bench))
                        .orElse(null);
            }
        };
    }

    /** The requests that change nothing and may take long, so that a newer one of a kind can cancel the older. */
    private static Optional<?> compute(String operation, JsonNode request, Workbench bench) {
        Supplier<Place> place = () -> member(request, "place", Place.class);
        String text = request.path("text").asText(bench.draft().script().text());
        String name = request.path("name").asText();
        return switch (operation) {
            case "run" -> Optional.of(Outcome.of(bench));
            case "download" ->
                Optional.ofNullable(bench.run(bench.compile()).get(name))
                        .map(output -> Upload.of(
                                name + "." + FileEndings.of(output.contentType().format()), output.asBytes()));
            case "diagnostics" -> Optional.of(bench.services(text).diagnostics());
            case "completions" -> Optional.of(bench.services(text).completions(place.get()));
            case "signatures" -> bench.services(text).signatures(place.get());
            case "hover" -> bench.services(text).hover(place.get());
            case "definition" -> bench.services(text).definition(place.get());
            case "references" -> Optional.of(bench.services(text).references(place.get(), true));
            case "rename" -> Optional.of(bench.services(text).rename(place.get(), name));
            case "outline" -> Optional.of(bench.services(text).outline());
            case "format" -> Optional.of(bench.services(text).format());
            default -> throw new Rejection(Rejection.NOT_FOUND, "There is no request " + operation + ".");
        };
    }

    private Workbench update(String page, JsonNode request) {
        return drafts.update(
                page,
                List.of(member(request, "sources", Source[].class)),
                request.hasNonNull("samples") ? List.of(member(request, "samples", Sample[].class)) : null,
                request.path("edited").asBoolean());
    }

    private Routes routes(Workbench bench) {
        return Routes.of(bench.draft().script().path(), bench.compile(), setup.routeOptions());
    }

    private TestCases.Saved saveTest(Workbench bench, String name, boolean expectsError, boolean overwrite)
            throws IOException {
        return new TestCases(folder, bench.draft().script().path()).save(bench, name, expectsError, overwrite);
    }

    private static List<String> formats() {
        return Arrays.stream(Format.values()).map(Format::keyword).toList();
    }

    private static <T> T member(JsonNode request, String name, Class<T> type) {
        if (!request.hasNonNull(name)) {
            throw new Rejection("The request lacks its " + name + ".");
        }
        try {
            return JSON.treeToValue(request.get(name), type);
        } catch (JacksonException e) {
            throw new Rejection("The request is malformed: " + e.getOriginalMessage());
        }
    }
}
