package io.utlx.internal.stdlib.string;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The singular and plural of English nouns, which are given in small letters. */
final class EnglishNouns {
    private static final Set<String> UNCOUNTABLE = words("advice baggage cattle clothing data deer equipment evidence"
            + " fish furniture hardware homework information jewelry knowledge luggage money moose music news police"
            + " progress research rice series sheep software species staff traffic water weather work");
    private static final Set<String> UNCHANGING =
            words("aircraft glasses headquarters means offspring pants salmon scissors spacecraft trout");
    private static final Set<String> SINGULAR_IN_S = words("alias bonus bus campus gas lens status virus");
    private static final Set<String> PLAIN_PLURAL_IN_OS = words("demo euro kilo logo memo photo piano");
    private static final Set<String> PLAIN_PLURAL_IN_VES = words("curves reserves valves");
    private static final List<String> HISSING = List.of("s", "x", "z", "ch", "sh");
    private static final List<String> HISSING_PLURAL = List.of("sses", "xes", "ches", "shes", "tzes", "zzes");
    private static final List<String> KEEPING_F = List.of("ff", "ffe", "oof", "ief");

    private static final Map<String, String> PLURALS = new HashMap<>();
    private static final Map<String, String> SINGULARS = new HashMap<>();

    static {
        for (String pair : words("child/children criterion/criteria datum/data foot/feet goose/geese man/men"
                + " mouse/mice ox/oxen person/people phenomenon/phenomena quiz/quizzes tooth/teeth woman/women")) {
            irregular(pair.substring(0, pair.indexOf('/')), pair.substring(pair.indexOf('/') + 1));
        }
        words("analysis axis crisis diagnosis oasis testis thesis").forEach(w -> irregular(w, cut(w, 2) + "es"));
        words("cactus focus fungus nucleus syllabus").forEach(w -> irregular(w, cut(w, 2) + "i"));
        words("appendix index matrix vertex").forEach(w -> irregular(w, cut(w, 2) + "ices"));
        words("elf half knife leaf life loaf thief wife").forEach(w -> irregular(w, withVes(w)));
        words("echo hero potato tomato").forEach(w -> irregular(w, w + "es"));
        UNCHANGING.forEach(w -> irregular(w, w));
    }

    private EnglishNouns() {}

    static boolean isUncountable(String word) {
        return UNCOUNTABLE.contains(word);
    }

    static boolean isPlural(String word) {
        return !isUncountable(word) && (SINGULARS.containsKey(word) || (!isKnownSingular(word) && word.endsWith("s")));
    }

    static boolean isSingular(String word) {
        return !isUncountable(word) && (UNCHANGING.contains(word) || !isPlural(word));
    }

    static String plural(String word) {
        String irregular = PLURALS.get(word);
        if (irregular != null || word.isEmpty()) {
            return irregular != null ? irregular : word;
        }
        if (HISSING.stream().anyMatch(word::endsWith)) {
            return word + "es";
        }
        if (endsAfterConsonant(word, "y")) {
            return cut(word, 1) + "ies";
        }
        if ((word.endsWith("f") || word.endsWith("fe")) && KEEPING_F.stream().noneMatch(word::endsWith)) {
            return withVes(word);
        }
        return word + (endsAfterConsonant(word, "o") && !PLAIN_PLURAL_IN_OS.contains(word) ? "es" : "s");
    }

    static String singular(String word) {
        String irregular = SINGULARS.get(word);
        if (irregular != null || isKnownSingular(word)) {
            return irregular != null ? irregular : word;
        }
        if (hasEnding(word, "ies")) {
            return cut(word, 3) + "y";
        }
        if ((hasEnding(word, "lves") || hasEnding(word, "rves")) && !PLAIN_PLURAL_IN_VES.contains(word)) {
            return cut(word, 3) + "f";
        }
        if (HISSING_PLURAL.stream().anyMatch(ending -> hasEnding(word, ending))
                || (word.endsWith("es") && SINGULAR_IN_S.contains(cut(word, 2)))) {
            return cut(word, 2);
        }
        return hasEnding(word, "s") ? cut(word, 1) : word;
    }

    private static boolean isKnownSingular(String word) {
        return PLURALS.containsKey(word) || word.endsWith("ss") || SINGULAR_IN_S.contains(word);
    }

    private static boolean hasEnding(String word, String ending) {
        return word.length() > ending.length() && word.endsWith(ending);
    }

    private static boolean endsAfterConsonant(String word, String letter) {
        return hasEnding(word, letter) && "aeiou".indexOf(word.charAt(word.length() - 2)) < 0;
    }

    private static String withVes(String word) {
        return word.substring(0, word.lastIndexOf('f')) + "ves";
    }

    private static String cut(String word, int letters) {
        return word.substring(0, word.length() - letters);
    }

    private static void irregular(String singular, String plural) {
        PLURALS.put(singular, plural);
        SINGULARS.put(plural, singular);
    }

    private static Set<String> words(String words) {
        return Set.of(words.split(" ", -1));
    }
}
