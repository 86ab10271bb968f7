package io.utlx.internal.stdlib.string;

import static io.utlx.internal.stdlib.declare.Types.SCALAR;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.stream.Stream;

/** Accents, and the several ways in which Unicode can spell one letter. */
final class Accents implements Topic {
    /** Letters whose stroke Unicode does not take apart, and at the same positions their plain forms. */
    private static final String STROKED = "ØøŁłĐđĦħŦŧı";

    private static final String UNSTROKED = "OoLlDdHhTti";

    /** The JDK sorts a run of marks in quadratic time, and cannot be stopped meanwhile. No script has above 30. */
    private static final int LONGEST_RUN_OF_MARKS = 1000;

    /** How many units one can become, in a canonical form and in a compatibility form. */
    private static final int CANONICAL_GROWTH = 4;

    private static final int COMPATIBLE_GROWTH = 18;

    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "removeAccents",
                        "The text without the accents and strokes of its letters. Letters of their own, such as `ß` and"
                                + " `æ`, stay, and so do the vowel signs of other scripts; so the result need not be"
                                + " ASCII.")
                .example("removeAccents('Crème brûlée, Łódź')", "'Creme brulee, Lodz'")
                .takes(SCALAR.as("text"))
                .computes(STRING, (run, text) -> removeAccents(text, run.budget()));

        catalog.define(
                        "normalizeUnicode",
                        "The text in a Unicode normal form, so that what looks alike is equal. `NFC`, the default,"
                                + " joins a letter and its accent, and `NFD` parts them. `NFKC` and `NFKD` also"
                                + " replace ligatures, wide letters and the like by plain ones.")
                .example("normalizeUnicode('e\\u0301') == 'é'", "true")
                .example("normalizeUnicode('m²', 'NFKC')", "'m2'")
                .takes(SCALAR.as("text"), STRING.prepared(Accents::form).optional("form", Form.NFC))
                .computes(STRING, (run, text, form) -> normalize(text, form, run.budget()));
    }

    private static Form form(String name) {
        return Stream.of(Form.values())
                .filter(form -> form.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(
                        () -> new Fault("Unknown normal form " + Wording.quote(name), "use NFC, NFD, NFKC or NFKD"));
    }

    private static String normalize(String text, Form form, Budget budget) {
        int growth = form == Form.NFKC || form == Form.NFKD ? COMPATIBLE_GROWTH : CANONICAL_GROWTH;
        long longest = 0;
        int marks = 0;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int character = text.codePointAt(at);
            longest += character < 0x80 ? 1 : growth;
            marks = mayCombine(character) ? marks + 1 : 0;
            if (marks > LONGEST_RUN_OF_MARKS) {
                throw new Fault("The text has more than " + LONGEST_RUN_OF_MARKS + " combining marks in a row");
            }
        }
        budget.reserveText(longest);
        budget.tick(text.length());
        return Normalizer.normalize(text, form);
    }

    private static boolean mayCombine(int character) {
        int type = Character.getType(character);
        // The two sound marks of half-width Katakana are modifier letters.
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.MODIFIER_LETTER;
    }

    private static String removeAccents(String text, Budget budget) {
        budget.reserveText(text.length());
        StringBuilder plain = new StringBuilder(text.length());
        boolean onLetter = false;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            budget.tick();
            int character = text.codePointAt(at);
            // Only on a letter: the same marks make "≠" of "=".
            if (!onLetter || !isAccent(character)) {
                onLetter = Character.isLetter(character);
                plain.appendCodePoint(onLetter && character >= 0x80 ? plainLetter(character) : character);
            }
        }
        return plain.toString();
    }

    private static int plainLetter(int letter) {
        String parts = Normalizer.normalize(Character.toString(letter), Form.NFD);
        int base = parts.length() > 1 && isAccent(parts.charAt(1)) ? parts.charAt(0) : letter;
        int stroked = STROKED.indexOf(base);
        return stroked < 0 ? base : UNSTROKED.charAt(stroked);
    }

    /** The block of combining diacritical marks, which Latin, Greek and Cyrillic use. */
    private static boolean isAccent(int character) {
        return character >= 0x300 && character <= 0x36F;
    }
}
