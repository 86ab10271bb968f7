package io.utlx.internal.stdlib;

import io.utlx.internal.base.OptionalModule;
import io.utlx.internal.stdlib.declare.Builtin;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.ModuleFunctions;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All built-ins, shared by every engine. A script pays only for the topics that it uses: the {@link LibraryIndex} says
 * where each name is declared.
 */
public final class Library {
    /** A topic, by its position in its group. */
    private record Place(Group group, int topic) {}

    private static final Map<String, Place> PLACES = readIndex();
    private static final Map<Place, List<Builtin>> DECLARED = new ConcurrentHashMap<>();

    private Library() {}

    /** The forms of the built-in with this name or alias; empty if there is none. */
    public static List<Builtin> find(String name) {
        Place place = PLACES.get(name);
        List<Builtin> topic = place != null
                ? declared(place)
                : moduleOf(name).map(Library::of).orElse(List.of());
        return topic.stream()
                .filter(builtin ->
                        builtin.name().equals(name) || builtin.aliases().contains(name))
                .toList();
    }

    /** The optional module that has a built-in of this name, whether or not it is there. */
    public static Optional<OptionalModule> moduleOf(String name) {
        for (OptionalModule module : OptionalModule.values()) {
            if (module.functions().contains(name)) {
                return Optional.of(module);
            }
        }
        return Optional.empty();
    }

    /** The built-ins of an optional module; none if it is missing. */
    public static List<Builtin> of(OptionalModule module) {
        Catalog catalog = new Catalog();
        module.load(ModuleFunctions.class).ifPresent(functions -> functions.declare(catalog));
        return catalog.builtins();
    }

    /** All names and aliases in the core. */
    public static Set<String> names() {
        return Collections.unmodifiableSet(PLACES.keySet());
    }

    /** The built-ins of a group, in the order of their declarations. */
    public static List<Builtin> of(Group group) {
        return places(group).flatMap(place -> declared(place).stream()).toList();
    }

    private static Stream<Place> places(Group group) {
        return IntStream.range(0, group.topics().size()).mapToObj(topic -> new Place(group, topic));
    }

    private static List<Builtin> declared(Place place) {
        return DECLARED.computeIfAbsent(place, key -> {
            Catalog catalog = new Catalog();
            key.group().topics().get(key.topic()).declare(catalog);
            return catalog.builtins();
        });
    }

    private static Map<String, Place> readIndex() {
        Map<String, Place> places = new LinkedHashMap<>();
        for (String line : LibraryIndex.read().split("\n", 0)) {
            String[] words = line.split(" ", -1);
            Place place = new Place(Group.valueOf(words[0]), Integer.parseInt(words[1]));
            for (int i = 2; i < words.length; i++) {
                places.put(words[i], place);
            }
        }
        return places;
    }
}
