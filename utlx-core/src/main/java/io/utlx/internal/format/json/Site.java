package io.utlx.internal.format.json;

import io.utlx.internal.base.shape.Shape;
import io.utlx.internal.format.Projection;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A place in the documents that one reader sees: what the script reads there, and the keys and layouts seen so far.
 * Threads share it. They learn under its lock, and what they read without it is replaced, never changed.
 */
final class Site {
    private static final int MOST_LAYOUTS = 32;
    private static final int MOST_KEYS = 256;
    private static final int LONGEST_KEY = 64;

    /** Where there are more keys, the data may well have chosen them, and their values are alike. */
    private static final int KEYS_WITH_OWN_SITES = 48;

    private static final Layout[] NO_LAYOUTS = {};
    private static final @Nullable Key[] NO_KEYS = {null};

    private final Projection projection;
    private final LayoutCache.Room room;
    private final Map<String, Site> named = new ConcurrentHashMap<>();
    private final Map<String, Key> keys = new ConcurrentHashMap<>();
    /** Where an object that is no element of an array is read, if that takes more than the projection's members. */
    private final @Nullable Site singleObject;

    /** The keys by {@link Spelling#hash()}, each in the first free slot from there. */
    private volatile @Nullable Key[] slots = NO_KEYS;

    private volatile Layout[] layouts = NO_LAYOUTS;
    private volatile Layout guess = Layout.EMPTY;
    private volatile @Nullable Site others;

    Site(Projection projection, LayoutCache.Room room) {
        this.projection = projection;
        this.room = room;
        this.singleObject = projection.readsSingleObjectWhole() ? new Site(Projection.ALL, room) : null;
    }

    Projection projection() {
        return projection;
    }

    Site forSingleObject() {
        return singleObject == null ? this : singleObject;
    }

    /** The layout that the next object probably has. */
    Layout guess() {
        return guess;
    }

    /** The site of a member whose key need not be learnt, or null if the member is skipped. */
    @Nullable
    Site member(String name) {
        if (projection.isAll()) {
            return others();
        }
        Projection read = projection.member(name);
        return read == null ? null : named.computeIfAbsent(name, unused -> new Site(read, room));
    }

    private Site others() {
        Site site = others;
        if (site == null) {
            site = room.take(1) ? new Site(projection, room) : this;
            others = site;
        }
        return site;
    }

    /** The learnt key that stands there in its quotes, or null. */
    @Nullable
    Key keyAt(byte[] bytes, int from, int to) {
        @Nullable Key[] table = slots;
        int slot = Spelling.hash(QuickSyntax.word(bytes, from), to - from, bytes[to - 2]);
        for (; ; slot++) {
            Key key = table[slot & (table.length - 1)];
            if (key == null || key.quoted().isAt(bytes, from)) {
                return key;
            }
        }
    }

    /** The key of this name, which is learnt now if there is room; else null. */
    @Nullable
    Key key(String name) {
        Key known = keys.get(name);
        boolean fits = known == null && keys.size() < MOST_KEYS && name.length() <= LONGEST_KEY && room.has(1);
        return fits && name.chars().noneMatch(c -> Character.isSurrogate((char) c)) ? learnKey(name) : known;
    }

    private synchronized @Nullable Key learnKey(String name) {
        if (keys.containsKey(name) || !room.take(1)) {
            return keys.get(name);
        }
        boolean ownSite = projection.isAll() && keys.size() < KEYS_WITH_OWN_SITES;
        Key learnt = Key.of(name, ownSite ? new Site(projection, room) : member(name));
        keys.put(name, learnt);
        @Nullable Key[] table = new Key[Integer.highestOneBit(keys.size()) * 4];
        for (Key key : keys.values()) {
            int slot = key.quoted().hash();
            while (table[slot & (table.length - 1)] != null) {
                slot++;
            }
            table[slot & (table.length - 1)] = key;
        }
        slots = table;
        return learnt;
    }

    /** The known layout with the first so many of these names, which have this hash; or null. */
    @Nullable
    Layout layout(String[] names, int count, int hash) {
        for (Layout layout : layouts) {
            if (layout.has(names, count, hash)) {
                return layout;
            }
        }
        return null;
    }

    /** For an object that fitted no layout: a shared shape, if its keys are learnt and there is room, or its own. */
    Shape learn(Shape seen, int hash) {
        int cost = 1 + seen.size() / 4;
        if (layouts.length >= MOST_LAYOUTS || !keys.keySet().containsAll(seen.keys()) || !room.take(cost)) {
            room.missed();
            return seen;
        }
        Key[] inOrder = seen.keys().stream().map(keys::get).toArray(Key[]::new);
        Layout layout = new Layout(Shape.shared(seen.keys().toArray(new String[0])), inOrder, hash);
        add(layout);
        return layout.shape();
    }

    private synchronized void add(Layout layout) {
        Layout[] more = Arrays.copyOf(layouts, layouts.length + 1);
        more[more.length - 1] = layout;
        layouts = more;
        if (guess.size() == 0) {
            guess = layout;
        }
    }
}
