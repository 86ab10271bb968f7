package io.utlx.internal.format.xml.write;

import io.utlx.error.OutputException;
import io.utlx.internal.base.Wording;
import io.utlx.internal.format.OutputPath;
import io.utlx.internal.format.Repertoire;
import io.utlx.internal.format.xml.text.XmlSyntax;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.Value;
import io.utlx.udm.XmlName;
import java.util.HexFormat;
import java.util.function.Predicate;

/** What the parts of the writer share while they write one document. */
record Writing(XmlStyle style, Repertoire repertoire, OutputPath path, Budget budget) {
    /** The error for the value being written. */
    OutputException error(String reason) {
        return path.error("XML", reason);
    }

    /** The text of a value that is to be an attribute or text. */
    String text(String key, Value value) {
        if (!value.isScalar()) {
            throw error("its member " + Wording.quote(key) + " must be a scalar, but is " + value);
        }
        return value.plainText();
    }

    /** The key as a name, with escapes such as {@code _x0020_} for what a name cannot hold if the style says so. */
    String name(String key, Predicate<String> isDeclared) {
        if (XmlSyntax.isQualifiedName(key) && repertoire.fitsAll(key)) {
            return key;
        }
        if (!style.encodeNames()) {
            throw error(Wording.quote(key) + " is no XML name"
                    + (XmlSyntax.isQualifiedName(key) ? " in " + repertoire.name() : "")
                    + "; rename it, or use the option invalidNames: \"encode\"");
        }
        String prefix = XmlSyntax.prefixOf(key);
        return !prefix.isEmpty() && isDeclared.test(prefix)
                ? prefix + ":" + encoded(key.substring(prefix.length() + 1))
                : encoded(key);
    }

    /** The name of an element or attribute that was read, and so is a name already. */
    String name(XmlName read) {
        return repertoire.fitsAll(read.qualified()) ? read.qualified() : name(read.qualified(), repertoire::fitsAll);
    }

    private String encoded(String local) {
        StringBuilder name = new StringBuilder();
        local.codePoints().forEach(c -> {
            budget.reserveText(name.length());
            if (XmlSyntax.isNameCharacter(c, name.isEmpty()) && repertoire.fits(c)) {
                name.appendCodePoint(c);
            } else {
                String digits = HexFormat.of().withUpperCase().toHexDigits(c);
                name.append("_x")
                        .append(digits, Character.isBmpCodePoint(c) ? 4 : 0, 8)
                        .append('_');
            }
        });
        return name.isEmpty() ? "_" : name.toString();
    }
}
