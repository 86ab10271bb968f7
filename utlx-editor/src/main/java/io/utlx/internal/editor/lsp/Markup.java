package io.utlx.internal.editor.lsp;

import io.utlx.internal.editor.result.Hover;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;

/** Writes a hover for an editor. What comes from a schema or a sample stays text: no link, image or HTML. */
record Markup(boolean markdown) {
    MarkupContent of(Hover hover) {
        String all = Stream.of(
                        code(hover.type()),
                        prose(hover.documentation()),
                        code(String.join("\n", hover.values())),
                        prose(hover.note()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n\n"));
        return new MarkupContent(markdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, all);
    }

    private String code(String text) {
        if (!markdown || text.isEmpty()) {
            return text;
        }
        String fence = "```";
        while (text.contains(fence)) {
            fence += "`";
        }
        return fence + "utlx\n" + text + "\n" + fence;
    }

    private String prose(String text) {
        return markdown ? text.replaceAll("[\\\\`*_\\[\\]<>&#|~]", "\\\\$0") : text;
    }
}
