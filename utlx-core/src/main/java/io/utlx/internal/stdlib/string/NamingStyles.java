package io.utlx.internal.stdlib.string;

import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.text.WhiteSpace;
import io.utlx.internal.eval.Texts;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Declaration;
import io.utlx.internal.stdlib.declare.Topic;

/** Conversions between the styles in which names are written. */
final class NamingStyles implements Topic {
    private static final String SEPARATORS = "_-";

    /** How a style writes one word. */
    private enum Letters {
        LOWER,
        UPPER,
        CAPITALIZED,
        CAPITALIZED_AFTER_FIRST;

        String write(String word, boolean isFirst, Budget budget) {
            if (this == UPPER) {
                return Casing.upper(word, budget);
            }
            String lower = Casing.lower(word, budget);
            return this == LOWER || (this == CAPITALIZED_AFTER_FIRST && isFirst) ? lower : Casing.capitalize(lower);
        }
    }

    @Override
    public void declare(Catalog catalog) {
        style(
                catalog.define(
                                "camelCase",
                                "Joins the words of a name, in small letters, with a capital starting each but the"
                                        + " first. A word ends at white space, `_` or `-`, and where A-Z directly"
                                        + " follows a-z. So a run of capitals is one word, and other punctuation"
                                        + " stays.")
                        .alias("camelize")
                        .example("camelCase('ORDER_line-no')", "'orderLineNo'"),
                "",
                Letters.CAPITALIZED_AFTER_FIRST);
        style(
                catalog.define("pascalCase", "Like `camelCase`, with a capital starting the first word too.")
                        .example("pascalCase('order line')", "'OrderLine'"),
                "",
                Letters.CAPITALIZED);
        style(
                catalog.define("snakeCase", "The words that `camelCase` finds, in small letters, with `_` between.")
                        .example("snakeCase('orderLine')", "'order_line'"),
                "_",
                Letters.LOWER);
        style(
                catalog.define("kebabCase", "The words that `camelCase` finds, in small letters, with `-` between.")
                        .example("kebabCase('orderLine')", "'order-line'"),
                "-",
                Letters.LOWER);
        style(
                catalog.define("constantCase", "The words that `camelCase` finds, in capitals, with `_` between.")
                        .example("constantCase('orderLine')", "'ORDER_LINE'"),
                "_",
                Letters.UPPER);
        style(
                catalog.define("dotCase", "Like `snakeCase` with `.` between the words. A `.` also ends a word.")
                        .example("dotCase('order.lineNo')", "'order.line.no'"),
                ".",
                Letters.LOWER);
        style(
                catalog.define("pathCase", "Like `snakeCase` with `/` between the words. A `/` also ends a word.")
                        .example("pathCase('/order/lineNo')", "'order/line/no'"),
                "/",
                Letters.LOWER);

        catalog.define(
                        "fromCamelCase",
                        "The text in small letters, with a blank before each former capital except at the start."
                                + " An abbreviation such as `ID` comes apart into letters.")
                .alias("fromPascalCase", "uncamelize")
                .example("fromCamelCase('OrderLineNo')", "'order line no'")
                .takes(STRING.as("text"))
                .computes(STRING, (run, text) -> fromCamelCase(text, run.budget()));

        blanksFor(catalog, "fromSnakeCase", '_');
        blanksFor(catalog, "fromKebabCase", '-');
        blanksFor(catalog, "fromDotCase", '.');
        blanksFor(catalog, "fromPathCase", '/');

        catalog.define("fromConstantCase", "The text in small letters, with a blank for each `_`.")
                .example("fromConstantCase('ORDER_LINE')", "'order line'")
                .takes(STRING.as("text"))
                .computes(STRING, (run, text) -> Casing.lower(text.replace('_', ' '), run.budget()));

        catalog.define(
                        "slugify",
                        "A name for a URL: words of a-z and 0-9 with one `-` between them. White space and hyphens"
                                + " separate words, and `&`, `+` and `@` become the words `and`, `plus` and `at`."
                                + " All else is dropped, accented letters and `_` included.")
                .example("slugify('Pipes & Fittings (2nd ed.)')", "'pipes-and-fittings-2nd-ed'")
                .takes(STRING.as("text"))
                .computes(STRING, (run, text) -> slug(Casing.lower(text, run.budget()), run.budget()));
    }

    private static void style(Declaration declaration, String joint, Letters letters) {
        String separators = SEPARATORS + joint;
        declaration
                .takes(STRING.as("text"))
                .computes(STRING, (run, text) -> restyle(text, separators, joint, letters, run.budget()));
    }

    private static void blanksFor(Catalog catalog, String name, char separator) {
        catalog.define(name, "The text with a blank for each `" + separator + "`. Capitals stay capitals.")
                .example(name + "('Order" + separator + "line')", "'Order line'")
                .takes(STRING.as("text"))
                .returns(STRING, text -> text.replace(separator, ' '));
    }

    private static String restyle(String text, String separators, String joint, Letters letters, Budget budget) {
        StringBuilder name = new StringBuilder();
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            boolean separates =
                    i == text.length() || WhiteSpace.is(text.charAt(i)) || separators.indexOf(text.charAt(i)) >= 0;
            if (i > start && (separates || isHump(text.charAt(i - 1), text.charAt(i)))) {
                boolean isFirst = name.isEmpty();
                name.append(isFirst ? "" : joint);
                Texts.append(name, letters.write(text.substring(start, i), isFirst, budget), budget);
                budget.tick();
                start = i;
            }
            if (separates) {
                start = i + 1;
            }
        }
        return name.toString();
    }

    private static boolean isHump(char previous, char next) {
        return previous >= 'a' && previous <= 'z' && next >= 'A' && next <= 'Z';
    }

    private static String fromCamelCase(String text, Budget budget) {
        StringBuilder spaced = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (Character.isUpperCase(c) && !spaced.isEmpty()) {
                Texts.append(spaced, " ", budget);
            }
            spaced.appendCodePoint(c);
        });
        return Casing.lower(spaced.toString(), budget);
    }

    private static String slug(String text, Budget budget) {
        StringBuilder slug = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')) {
                slug.append(c);
            } else if (c == '-' || Spacing.isAsciiSpace(c)) {
                endWord(slug);
            } else if (c == '&' || c == '+' || c == '@') {
                endWord(slug);
                Texts.append(slug, c == '&' ? "and-" : c == '+' ? "plus-" : "at-", budget);
            }
        }
        endWord(slug);
        return slug.substring(0, Math.max(0, slug.length() - 1));
    }

    private static void endWord(StringBuilder slug) {
        if (!slug.isEmpty() && slug.charAt(slug.length() - 1) != '-') {
            slug.append('-');
        }
    }
}
