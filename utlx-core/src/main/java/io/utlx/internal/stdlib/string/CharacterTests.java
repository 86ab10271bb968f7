package io.utlx.internal.stdlib.string;

import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.SCALAR;

import io.utlx.internal.base.text.WhiteSpace;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import java.util.HexFormat;
import java.util.function.IntPredicate;

/** Which kinds of characters a text has. */
final class CharacterTests implements Topic {
    private static final int FIRST_BEYOND_ASCII = 0x80;

    @Override
    public void declare(Catalog catalog) {
        every(catalog, "isAlpha", "only letters, of any script", "Zürich", Character::isLetter);
        every(catalog, "isNumeric", "only digits, of any script: no sign or decimal mark", "0042", Character::isDigit);
        every(catalog, "isAlphanumeric", "only letters and digits, of any script", "B52", Character::isLetterOrDigit);
        every(catalog, "isWhitespace", "only the white space that `trim` removes", " \\t", WhiteSpace::is);
        every(
                catalog,
                "isUpperCase",
                "no letters but capitals. Digits and other characters do not matter",
                "INV-7",
                c -> !Character.isLetter(c) || Character.isUpperCase(c));
        every(
                catalog,
                "isLowerCase",
                "no letters but small ones. Digits and other characters do not matter",
                "inv-7",
                c -> !Character.isLetter(c) || Character.isLowerCase(c));
        every(
                catalog,
                "isPrintable",
                "no control character, such as a tab or line break",
                "12 €",
                c -> !Character.isISOControl(c));
        every(catalog, "isAscii", "no character above U+007F", "12 EUR", c -> c < FIRST_BEYOND_ASCII);
        every(catalog, "isHexadecimal", "only 0-9, a-f and A-F, so no `0x`", "c0FFe", HexFormat::isHexDigit);
        some(catalog, "hasAlpha", "letter", Character::isLetter);
        some(catalog, "hasNumeric", "digit", Character::isDigit);
    }

    private static void every(Catalog catalog, String name, String has, String sample, IntPredicate test) {
        catalog.define(name, "Whether the text has " + has + ". Empty text gives false.")
                .example(name + "('" + sample + "')", "true")
                .takes(SCALAR.as("text"))
                .returns(BOOLEAN, text -> !text.isEmpty() && text.codePoints().allMatch(test));
    }

    private static void some(Catalog catalog, String name, String kind, IntPredicate test) {
        catalog.define(name, "Whether the text has a " + kind + " anywhere, of any script.")
                .example(name + "('#4b')", "true")
                .takes(SCALAR.as("text"))
                .returns(BOOLEAN, text -> text.codePoints().anyMatch(test));
    }
}
