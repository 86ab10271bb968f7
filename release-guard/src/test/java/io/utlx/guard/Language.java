package io.utlx.guard;

import io.utlx.Utlx;
import io.utlx.config.Format;
import io.utlx.error.ScriptException;
import io.utlx.internal.stdlib.Library;
import io.utlx.internal.stdlib.declare.Builtin;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What scripts can name: functions with their numbers of arguments, and formats with their options. */
final class Language {
    /** More arguments than any function names one by one. */
    private static final int MANY = 12;

    private static final Pattern OPTIONS = Pattern.compile("the options here are (.+)");
    private static final Pattern CHOICES = Pattern.compile("takes one of (.+), not ");

    private Language() {}

    static Surface functions() {
        Surface surface = new Surface();
        for (String name : Library.names()) {
            for (Builtin form : Library.find(name)) {
                IntStream.rangeClosed(0, MANY)
                        .filter(form::takes)
                        .forEach(count -> surface.promise(name, "takes " + count + " argument(s)"));
            }
        }
        return surface;
    }

    /** Options are declared by being read, so they are taken from the errors that list them. */
    static Surface formats() {
        Surface surface = new Surface();
        for (Format format : Format.values()) {
            describe(surface, "input " + format.keyword());
            if (format != Format.AUTO) {
                describe(surface, "output " + format.keyword());
            }
        }
        return surface;
    }

    private static void describe(Surface surface, String declaration) {
        for (String option : listed(OPTIONS, declaration + " {zzzzzzzzzzzz: 1}")) {
            surface.promise(declaration, "has the option " + option);
            for (String choice : listed(CHOICES, declaration + " {" + option + ": \"zzzzzzzzzzzz\"}")) {
                surface.promise(declaration, option + " takes the value " + choice);
            }
        }
    }

    private static List<String> listed(Pattern list, String declaration) {
        try {
            Utlx.builder().build().compile("%utlx 1.0\n" + declaration + "\n---\n1");
            return List.of();
        } catch (ScriptException e) {
            Matcher found = list.matcher(e.getMessage());
            return found.find() ? List.of(found.group(1).split(", ")) : List.of();
        }
    }
}
