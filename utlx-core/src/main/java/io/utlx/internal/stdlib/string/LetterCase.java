package io.utlx.internal.stdlib.string;

import static io.utlx.internal.stdlib.declare.Types.SCALAR;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.eval.Texts;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import java.util.function.IntPredicate;

/** Upper and lower case. */
final class LetterCase implements Topic {
    @Override
    public void declare(Catalog catalog) {
        catalog.define("upperCase", "The text in capitals, the same in every locale. It can grow: `ß` becomes `SS`.")
                .alias("upper")
                .example("upperCase('Maße 4b')", "'MASSE 4B'")
                .takes(SCALAR.as("text"))
                .computes(STRING, (run, text) -> Casing.upper(text, run.budget()));

        catalog.define("lowerCase", "The text in small letters, the same in every locale.")
                .alias("lower")
                .example("lowerCase('INV-7')", "'inv-7'")
                .takes(SCALAR.as("text"))
                .computes(STRING, (run, text) -> Casing.lower(text, run.budget()));

        catalog.define("capitalize", "The text with a capital as its first character. The rest does not change.")
                .example("capitalize('due in EUR')", "'Due in EUR'")
                .takes(SCALAR.as("text"))
                .returns(STRING, Casing::capitalize);

        catalog.define("wordCase", "The text with a capital as its first character, and the rest in small letters.")
                .example("wordCase('PAID IN FULL')", "'Paid in full'")
                .takes(STRING.as("text"))
                .computes(STRING, (run, text) -> Casing.capitalize(Casing.lower(text, run.budget())));

        catalog.define(
                        "titleCase",
                        "Starts each word with a capital and puts the rest in small letters. Blanks, tabs and line"
                                + " breaks separate words and are kept; hyphens and apostrophes do not separate them.")
                .example("titleCase('NEW york-east')", "'New York-east'")
                .takes(STRING.as("text"))
                .computes(STRING, (run, text) -> title(text, Spacing::isAsciiSpace, run.budget()));

        catalog.define("toTitleCase", "Like `titleCase`, for any scalar, and with only blanks between words.")
                .example("toTitleCase('main STREET')", "'Main Street'")
                .takes(SCALAR.as("text"))
                .computes(STRING, (run, text) -> title(text, c -> c == ' ', run.budget()));

        catalog.define("fromTitleCase", "The string in small letters.")
                .example("fromTitleCase('Main Street')", "'main street'")
                .takes(STRING.as("text"))
                .computes(STRING, (run, text) -> Casing.lower(text, run.budget()));
    }

    private static String title(String original, IntPredicate separates, Budget budget) {
        String text = Casing.lower(original, budget);
        StringBuilder title = new StringBuilder();
        int start = 0;
        for (int end = 1; end <= text.length(); end++) {
            if (end == text.length() || separates.test(text.charAt(end - 1))) {
                Texts.append(title, Casing.capitalize(text.substring(start, end)), budget);
                budget.tick();
                start = end;
            }
        }
        return title.toString();
    }
}
