package io.utlx.internal.format.json;

import io.utlx.internal.base.Shape;
import io.utlx.internal.format.Projection;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A place in the documents that one reader sees: what the script reads there, and the layouts seen so far. */
final class Site {
    private static final int MOST_LAYOUTS = 8;
    private static final int MOST_KEYS = 256;
    private static final int LONGEST_KEY = 64;

    private final Projection projection;
    private final LayoutCache.Room room;
    private final Map<String, Site> members = new ConcurrentHashMap<>();
    /** Where an object that is no element of an array is read, if that takes more than the projection's members. */
    private final @Nullable Site singleObject;
    // Replaced, never changed. Threads that race to replace it lose a layout, which is then learnt again.
    private volatile Layout[] layouts = {};

    Site(Projection projection, LayoutCache.Room room) {
        this.projection = projection;
        this.room = room;
        this.singleObject = projection.readsSingleObjectWhole() ? new Site(Projection.ALL, room) : null;
    }

    Site forSingleObject() {
        return singleObject == null ? this : singleObject;
    }

    /** The site of a member of an object without a known layout, or null if the member is skipped. */
    @Nullable
    Site member(String key) {
        Site known = members.get(key);
        if (known != null) {
            return known;
        }
        // Keys that the data chose get a site only with their layout; those that the script names are few.
        return projection.isAll() ? room.anywhere() : lastingMember(key);
    }

    private @Nullable Site lastingMember(String key) {
        Projection read = projection.member(key);
        return read == null ? null : members.computeIfAbsent(key, unused -> new Site(read, room));
    }

    Layout firstLayout() {
        Layout[] known = layouts;
        return known.length == 0 ? Layout.EMPTY : known[0];
    }

    /** A layout that starts with that many keys of the guessed one and then has the key, or for null ends. */
    @Nullable
    Layout layoutWith(Layout guessed, int count, @Nullable String key) {
        for (Layout layout : layouts) {
            if (layout.continues(guessed, count, key)) {
                return layout;
            }
        }
        return null;
    }

    /** Remembers the keys of an object that fitted no layout, if there is room. */
    void learn(Shape seen) {
        Layout[] known = layouts;
        if (room.isAnywhere(this) || seen.size() > MOST_KEYS) {
            return;
        }
        if (known.length == MOST_LAYOUTS
                || seen.keys().stream().anyMatch(key -> key.length() > LONGEST_KEY)
                || !room.take(seen.size() + 1)) {
            room.missed();
            return;
        }
        Shape shared = Shape.shared(seen.keys().toArray(new String[0]));
        if (shared.isShared()) {
            @Nullable Site[] sites = new Site[shared.size()];
            for (int i = 0; i < sites.length; i++) {
                sites[i] = lastingMember(shared.key(i));
            }
            Layout[] more = Arrays.copyOf(known, known.length + 1);
            more[known.length] = new Layout(shared, sites);
            layouts = more;
        }
    }
}
