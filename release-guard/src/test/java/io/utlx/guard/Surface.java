package io.utlx.guard;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * What users can rely on, as lines of "subject: fact". Facts are worded so that widening only adds lines. A later
 * version must keep every promise, and make no new demand on a subject that was there.
 */
final class Surface {
    private static final String SEPARATOR = ": ";
    private static final String DEMAND = SEPARATOR + "requires ";

    private final SortedSet<String> lines = new TreeSet<>();
    private final Set<String> implied = new HashSet<>();

    void promise(String subject, String fact) {
        lines.add(subject + SEPARATOR + fact);
    }

    /** A fact that keeps an earlier promise without being one itself, such as a method inherited from a library. */
    void imply(String subject, String fact) {
        implied.add(subject + SEPARATOR + fact);
    }

    /** Something that users must supply, such as an abstract method or an option that is not optional. */
    void demand(String subject, String what) {
        lines.add(subject + DEMAND + what);
    }

    List<String> lines() {
        return List.copyOf(lines);
    }

    /** What would stop working for a user of the release that had those lines. */
    List<String> breaks(Collection<String> released) {
        List<String> breaks = new ArrayList<>();
        released.stream()
                .filter(line -> !line.contains(DEMAND) && !lines.contains(line) && !implied.contains(line))
                .forEach(line -> breaks.add("Gone or changed: " + line));
        Set<String> subjects = released.stream().map(Surface::subject).collect(Collectors.toSet());
        lines.stream()
                .filter(line -> line.contains(DEMAND) && subjects.contains(subject(line)) && !released.contains(line))
                .forEach(line -> breaks.add("New demand: " + line));
        return breaks;
    }

    private static String subject(String line) {
        return line.substring(0, line.indexOf(SEPARATOR));
    }
}
