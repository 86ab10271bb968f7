package io.utlx.internal.stdlib.string;

import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.NUMBER;
import static io.utlx.internal.stdlib.declare.Types.SCALAR;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.text.WhiteSpace;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Parameter;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.NumberValue;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** English nouns in the singular and the plural. */
final class Plurals implements Topic {
    @Override
    public void declare(Catalog catalog) {
        Parameter<Optional<String>> noun = SCALAR.orNull().as("word");
        Type<Optional<String>> result = STRING.orNull();

        catalog.define(
                        "pluralize",
                        "The plural of an English noun, by the usual endings and a list of irregular nouns. The word"
                                + " is trimmed, and the result is in capitals if the word was, starts with one if the"
                                + " word did, and is otherwise in small letters. Null, an uncountable noun such as"
                                + " `equipment`, and any word with a `count` of 1 do not change.")
                .example("pluralize('Company')", "'Companies'")
                .example("pluralize('child', 1)", "'child'")
                .takes(noun, NUMBER.optional("count", NumberValue.of(2)))
                .computes(result, (run, word, count) -> word.map(text -> counted(text, count, run.budget())));

        catalog.define(
                        "singularize",
                        "The singular of an English noun; letter case, null and uncountable nouns are treated as in"
                                + " `pluralize`. Known singulars in `s`, such as `status` and `address`, keep it.")
                .example("singularize('Companies')", "'Company'")
                .takes(noun)
                .computes(result, (run, word) -> word.map(text -> inflect(text, EnglishNouns::singular, run.budget())));

        catalog.define(
                        "pluralizeWithCount",
                        "The word as it is for a `count` of 1 or null, and otherwise its plural, without the count.")
                .example("pluralizeWithCount('box', 3)", "'boxes'")
                .takes(noun, NUMBER.orNull().as("count"))
                .computes(
                        result,
                        (run, word, count) ->
                                word.map(text -> counted(text, count.orElse(NumberValue.of(1)), run.budget())));

        catalog.define("formatPlural", "The count and the word in the form that suits it; null if either is null.")
                .example("formatPlural(3, 'box')", "'3 boxes'")
                .takes(NUMBER.orNull().as("count"), noun)
                .computes(
                        result,
                        (run, count, word) -> count.flatMap(
                                number -> word.map(text -> number.text() + " " + counted(text, number, run.budget()))));

        catalog.define(
                        "isPlural",
                        "Whether an English noun is an irregular plural, or ends in `s` and is no known singular."
                                + " Null and uncountable nouns give false.")
                .example("isPlural('People')", "true")
                .takes(SCALAR.as("word"))
                .computes(BOOLEAN, (run, word) -> EnglishNouns.isPlural(normalized(word, run.budget())));

        catalog.define(
                        "isSingular",
                        "The opposite of `isPlural`, except that null and uncountable nouns are neither, and nouns"
                                + " with one form, such as `aircraft`, are both.")
                .example("isSingular('status')", "true")
                .takes(noun)
                .computes(
                        BOOLEAN,
                        (run, word) ->
                                word.isPresent() && EnglishNouns.isSingular(normalized(word.get(), run.budget())));
    }

    private static String counted(String word, NumberValue count, Budget budget) {
        return count.isLong() && count.longValue() == 1 ? word : inflect(word, EnglishNouns::plural, budget);
    }

    private static String normalized(String word, Budget budget) {
        return Casing.lower(WhiteSpace.trim(word), budget);
    }

    private static String inflect(String word, UnaryOperator<String> inflection, Budget budget) {
        String noun = normalized(word, budget);
        if (EnglishNouns.isUncountable(noun)) {
            return word;
        }
        String inflected = inflection.apply(noun);
        int[] firstLetters =
                word.codePoints().filter(Character::isLetter).limit(2).toArray();
        if (firstLetters.length == 2
                && word.codePoints().filter(Character::isLetter).allMatch(Character::isUpperCase)) {
            return Casing.upper(inflected, budget);
        }
        return firstLetters.length > 0 && Character.isUpperCase(firstLetters[0])
                ? Casing.capitalize(inflected)
                : inflected;
    }
}
