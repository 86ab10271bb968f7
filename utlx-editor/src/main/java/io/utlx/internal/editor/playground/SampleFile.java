package io.utlx.internal.editor.playground;

import io.utlx.Input;
import io.utlx.config.Format;
import io.utlx.error.InputException;
import io.utlx.internal.editor.playground.Draft.Sample;
import io.utlx.internal.editor.playground.Draft.Upload;
import io.utlx.internal.editor.playground.Ports.Port;
import io.utlx.internal.format.registry.FileEndings;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A sample as the file that a test would hold. Runs read it so too, and thus give what {@code utlx test} will. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record SampleFile(String ending, byte[] content) {
    private static final Pattern XML_ENCODING = Pattern.compile("<\\?xml[^>]*?encoding\\s*=\\s*[\"']([\\w.:-]+)");
    private static final Pattern ENDING = Pattern.compile(".+\\.(\\p{Alnum}+)");

    static SampleFile of(Sample sample, Port port) {
        Upload file = sample.file();
        byte[] content =
                file == null ? encoded(sample, port) : Base64.getDecoder().decode(file.base64());
        Format format = Format.named(port.format()).orElse(Format.AUTO);
        return new SampleFile(format == Format.AUTO ? endingForAuto(sample) : FileEndings.of(format), content);
    }

    Input input() {
        Input input = Input.of(content);
        return FileEndings.mediaTypeHint(Path.of("sample." + ending))
                .map(input::withContentType)
                .orElse(input);
    }

    /** A file's own ending, since it guides {@code auto}; for typed text, one that leaves it to the content. */
    private static String endingForAuto(Sample sample) {
        Upload file = sample.file();
        Matcher ending = ENDING.matcher(file == null ? "" : file.name());
        if (ending.matches()) {
            return ending.group(1);
        }
        String text = sample.text().stripLeading();
        return text.startsWith("<") ? "xml" : text.startsWith("{") || text.startsWith("[") ? "json" : "txt";
    }

    /** Typed text in the encoding that the script will read it in. */
    private static byte[] encoded(Sample sample, Port port) {
        Matcher declared = XML_ENCODING.matcher(sample.text());
        String name = port.encoding() != null ? port.encoding() : declared.lookingAt() ? declared.group(1) : "UTF-8";
        Charset charset;
        try {
            charset = Charset.forName(name);
        } catch (IllegalArgumentException e) {
            // The compiler or the reader reports the unknown name, with its place.
            charset = StandardCharsets.UTF_8;
        }
        if (!charset.canEncode() || !charset.newEncoder().canEncode(sample.text())) {
            throw new InputException(port.name(), "it has a character that its encoding, " + name + ", lacks", null);
        }
        return sample.text().getBytes(charset);
    }
}
