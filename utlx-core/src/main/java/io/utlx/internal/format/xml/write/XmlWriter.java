package io.utlx.internal.format.xml.write;

import io.utlx.internal.base.text.Charsets;
import io.utlx.internal.format.DocumentWriter;
import io.utlx.internal.format.OutputPath;
import io.utlx.internal.format.Repertoire;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.EditedElement;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import io.utlx.udm.XmlSpelling;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Writes XML. */
public record XmlWriter(XmlStyle style) implements DocumentWriter {
    @Override
    public Charset charset(Value value) {
        Charset chosen = style.encoding();
        if (chosen != null) {
            return chosen;
        }
        // Another encoding than UTF-8 can be recognised only where the declaration names it.
        XmlElement whole = EditedElement.sourceOf(value);
        boolean asRead = whole != null && (value instanceof XmlElement || whole.spelling() != null);
        String declared = style.declaration() == XmlStyle.Declaration.WITH_ENCODING && whole != null && asRead
                ? whole.declaredEncoding()
                : null;
        return Optional.ofNullable(declared)
                .flatMap(Charsets::find)
                .filter(Charset::canEncode)
                .orElse(StandardCharsets.UTF_8);
    }

    @Override
    public void write(Value value, OutputStream out, Budget budget) throws IOException {
        Charset charset = charset(value);
        Writing writing = new Writing(style, new Repertoire(charset), new OutputPath(budget), budget);
        Markup markup = new Markup(out, charset, writing);
        Prolog prolog = Prolog.of(value, style);
        if (style.declaration() != XmlStyle.Declaration.NONE) {
            markup.declaration(
                    style.declaration() == XmlStyle.Declaration.WITH_ENCODING ? charset.name() : null,
                    prolog.standalone());
        }
        for (XmlSpelling.Piece piece : prolog.before()) {
            markup.outside("", piece, "\n");
        }
        new XmlEmitter(markup, writing).document(value);
        for (XmlSpelling.Piece piece : prolog.after()) {
            markup.outside("\n", piece, "");
        }
        // Not in a finally block: after a failure, what is still buffered must not reach the stream.
        markup.finish();
    }
}
