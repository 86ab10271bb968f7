package io.utlx.internal.stdlib.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Sizes;
import io.utlx.udm.ObjectValue;
import java.util.Iterator;

/** Reads a manifest's main section. The JDK's class drops a last line that has no line break, and logs repeats. */
final class JarManifest {
    private JarManifest() {}

    static ObjectValue mainAttributes(byte[] manifest, Budget budget) {
        budget.reserveText(manifest.length);
        // Lines are joined as bytes, since writers wrap them in the middle of a character.
        Iterator<String> lines = new String(manifest, ISO_8859_1).lines().iterator();
        ObjectValue.Builder attributes = ObjectValue.builder();
        StringBuilder attribute = new StringBuilder();
        while (true) {
            budget.tick();
            String line = lines.hasNext() ? lines.next() : "";
            if (line.startsWith(" ")) {
                attribute.append(line, 1, line.length());
                continue;
            }
            if (!attribute.isEmpty()) {
                add(attributes, attribute.toString().getBytes(ISO_8859_1), budget);
            }
            if (line.isEmpty()) {
                return attributes.build();
            }
            attribute = new StringBuilder(line);
        }
    }

    private static void add(ObjectValue.Builder attributes, byte[] line, Budget budget) {
        String text = Bytes.utf8Text(line).orElseThrow(() -> new Fault("The manifest is not valid UTF-8"));
        int colon = text.indexOf(':');
        if (colon <= 0) {
            throw new Fault("The manifest's line " + Wording.quote(text) + " is not of the form \"Name: value\"");
        }
        budget.charge(Sizes.ofText(colon) + Sizes.ofText(text.length() - colon) + Sizes.ofContainer(1));
        attributes.put(text.substring(0, colon), text.substring(text.startsWith(": ", colon) ? colon + 2 : colon + 1));
    }
}
