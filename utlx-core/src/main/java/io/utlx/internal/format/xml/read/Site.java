package io.utlx.internal.format.xml.read;

import io.utlx.internal.format.Projection;
import io.utlx.udm.ElementInternals;
import io.utlx.udm.XmlAttribute;
import io.utlx.udm.XmlElement;
import io.utlx.udm.XmlName;
import io.utlx.udm.XmlScope;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A place in documents as a projection sees it, with a cache of the names met there: finding a name once tells what it
 * is called, and whether and how far the script reads it. Shared by all threads, and bounded.
 */
final class Site {
    private static final XmlAttribute[] NO_ATTRIBUTES = {};
    private static final int SLOTS = 128;
    private static final int SLOTS_FOR_ALL = 1024;

    /**
     * A name as the parser gives it, and what follows from it.
     *
     * @param site where its content is read; null if the script cannot reach it
     * @param placeholder what stands for each such element that is not read
     */
    record Child(
            String prefix,
            String uri,
            XmlName name,
            @Nullable Site site,
            XmlElement placeholder) {
        boolean is(String otherPrefix, String local, String otherUri) {
            return name.local().equals(local) && prefix.equals(otherPrefix) && uri.equals(otherUri);
        }
    }

    private final Projection projection;
    private final Prefixes prefixes;
    private final Site all;
    private final Map<String, Site> members = new ConcurrentHashMap<>();
    // Races are harmless: a child is immutable and checked before use.
    private final @Nullable Child[] cache;

    private Site(Projection projection, Prefixes prefixes, @Nullable Site all) {
        this.projection = projection;
        this.prefixes = prefixes;
        this.all = all == null ? this : all;
        this.cache = new Child[all == null ? SLOTS_FOR_ALL : SLOTS];
    }

    static Site of(Projection projection, Prefixes prefixes) {
        Site all = new Site(Projection.ALL, prefixes, null);
        return projection.isAll() ? all : new Site(projection, prefixes, all);
    }

    Projection projection() {
        return projection;
    }

    boolean isAll() {
        return projection.isAll();
    }

    /** The site where everything is read. */
    Site all() {
        return all;
    }

    @Nullable
    Child cached(String prefix, String local, String uri) {
        int slot = slot(prefix, local);
        Child child = cache[slot];
        if (child != null && child.is(prefix, local, uri)) {
            return child;
        }
        child = cache[slot ^ 1];
        return child != null && child.is(prefix, local, uri) ? child : null;
    }

    Child learn(String prefix, String local, String uri) {
        XmlName name = prefixes.name(prefix, local, uri);
        XmlElement placeholder = ElementInternals.leaf(name, XmlScope.NONE, false, NO_ATTRIBUTES, PendingText.NONE);
        Child child = new Child(prefix, uri, name, siteOf(name), placeholder);
        if (Math.max(prefix.length() + local.length(), uri.length()) <= Symbols.LONGEST_CACHED) {
            int slot = slot(prefix, local);
            if (cache[slot] != null) {
                cache[slot ^ 1] = cache[slot];
            }
            cache[slot] = child;
        }
        return child;
    }

    private @Nullable Site siteOf(XmlName name) {
        Projection read = projection.child(name);
        if (read == null || read.isAll()) {
            return read == null ? null : all;
        }
        // Keyed by the script's names and not the document's, so that the sites are as few as the script's paths.
        String member = projection.member(name.qualified()) == null ? name.local() : name.qualified();
        return members.computeIfAbsent(member, unused -> new Site(read, prefixes, all));
    }

    private int slot(String prefix, String local) {
        int hash = local.hashCode() * 31 + prefix.hashCode();
        return (hash ^ (hash >>> 10)) & (cache.length - 1);
    }
}
