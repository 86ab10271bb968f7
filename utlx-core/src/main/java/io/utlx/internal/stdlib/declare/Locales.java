package io.utlx.internal.stdlib.declare;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import java.util.Arrays;
import java.util.IllformedLocaleException;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Locales from language tags. */
public final class Locales {
    /** A BCP 47 tag as the nearest locale that the JDK has data for. */
    public static final Type<Locale> LOCALE = Types.STRING.prepared(Locales::nearest);

    private static final int LONGEST_TAG = 100;

    /** Listing the locales is slow, and most scripts name none. */
    private static final class Installed {
        static final Set<Locale> LOCALES = Set.copyOf(Arrays.asList(Locale.getAvailableLocales()));
    }

    private Locales() {}

    // The JDK caches its data by locale for ever, so tags from messages must not make ever new locales.
    private static Locale nearest(String tag) {
        Locale wanted = parse(tag);
        if (wanted.equals(Locale.US)) {
            return Locale.US;
        }
        Locale.Builder candidate = new Locale.Builder()
                .setLanguage(wanted.getLanguage())
                .setScript(wanted.getScript())
                .setRegion(wanted.getCountry());
        return Stream.of(
                        candidate.build(),
                        candidate.setRegion("").build(),
                        candidate.setScript("").build())
                .filter(Installed.LOCALES::contains)
                .findFirst()
                .orElseThrow(() -> unknown(tag));
    }

    private static Locale parse(String tag) {
        if (tag.isEmpty() || tag.length() > LONGEST_TAG) {
            throw unknown(tag);
        }
        try {
            return new Locale.Builder().setLanguageTag(tag.replace('_', '-')).build();
        } catch (IllformedLocaleException e) {
            throw unknown(tag);
        }
    }

    private static Fault unknown(String tag) {
        return new Fault("Unknown locale " + Wording.quote(tag), "write a BCP 47 tag, such as \"de-DE\" or \"fr\"");
    }
}
