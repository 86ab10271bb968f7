package io.utlx.internal.stdlib.url;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.LONG;
import static io.utlx.internal.stdlib.declare.Types.OBJECT;
import static io.utlx.internal.stdlib.declare.Types.STRING;
import static io.utlx.internal.stdlib.url.Url.URL;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Run;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Declaration;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;

/** Taking URLs apart. */
final class UrlParts implements Topic {
    @Override
    public void declare(Catalog catalog) {
        catalog.define("parseURL", """
                        The parts that an absolute or relative URL has, of `protocol`, `host`, `port`, `path`, \
                        `query`, `queryParams`, `fragment`, `authority` and `userInfo`, and the `url` itself. Escapes \
                        are decoded in the path, fragment, authority and user, but not in `query`. Nothing is \
                        normalized, and no host is looked up. A URI such as `mailto:x` or `urn:x` has only a protocol \
                        and a fragment.

                        Non-ASCII letters are accepted, and so are square brackets in a query or fragment. A blank, \
                        another character that RFC 3986 forbids, or a malformed escape is an error, in every function \
                        that reads a URL. Escapes that are no UTF-8 are not: the strict dialect leaves them as they \
                        are written, and the others give U+FFFD.""")
                .example(
                        "parseURL('/a%20b?n=1')",
                        "{path: '/a b', query: 'n=1', queryParams: {n: '1'}, url: '/a%20b?n=1'}")
                .takes(URL.as("url"))
                .computes(OBJECT, UrlParts::parts);

        gives(
                (url, run) -> url.scheme(),
                catalog.define("getProtocol", "The scheme as it is written; null if the URL is relative.")
                        .example("getProtocol('sftp://example.org/in')", "'sftp'"));
        gives(
                (url, run) -> url.host(),
                catalog.define("getHost", "The host as it is written, or null. An IPv6 address has brackets.")
                        .example("getHost('https://ann@example.org:8443/')", "'example.org'"));

        catalog.define("getPort", "The port that the URL names, or null; never the default of its scheme.")
                .example("getPort('https://example.org:8443/')", "8443")
                .takes(URL.as("url"))
                .returns(LONG.orNull(), Url::port);

        gives(
                Url::decodedPath,
                catalog.define(
                                "getURLPath",
                                "The path with its escapes decoded, or null if it is empty. `+` and `..` stay.")
                        .example("getURLPath('https://example.org/a%20b?n=1')", "'/a b'"));
        gives(
                (url, run) -> url.query(),
                catalog.define("getQuery", "The query after the `?`, not decoded; null if there is none.")
                        .example("getQuery('https://example.org/?q=R%26D#top')", "'q=R%26D'"));
        gives(
                Url::decodedFragment,
                catalog.define("getFragment", "What follows the `#`, decoded; null without a `#`.")
                        .example("getFragment('/manual#part%202')", "'part 2'"));

        catalog.define("getQueryParams", "The URL's query, read by `parseQueryString`; `{}` if it has none.")
                .example("getQueryParams('https://example.org/?q=R%26D')", "{q: 'R&D'}")
                .takes(URL.as("url"))
                .computes(OBJECT, (run, url) -> QueryStrings.read(url.query().orElse(""), run));

        catalog.define("getBaseURL", "The scheme, host and port, as far as the URL has them, and nothing else.")
                .example("getBaseURL('https://ann@example.org:8443/a?n=1')", "'https://example.org:8443'")
                .takes(URL.as("url"))
                .returns(
                        STRING,
                        url -> url.scheme().map(scheme -> scheme + "://").orElse("")
                                + url.host().orElse("")
                                + url.port()
                                        .map(port -> ":" + url.writtenPort())
                                        .orElse(""));

        catalog.define("isValidURL", "Whether the value is text that `parseURL` reads, with a scheme of any kind.")
                .example("isValidURL('example.org/a')", "false")
                .takes(ANY.as("url"))
                .computes(BOOLEAN, UrlParts::isValid);

        catalog.define("parseQueryString", """
                        The parameters of a query, with or without its `?`, decoded as in `parseURL`. Each value is \
                        a string, with a blank for `+`, and empty for a name without `=`. A repeated name gets an \
                        array.""")
                .example("parseQueryString('tag=a&tag=b&city=San+Jos%C3%A9')", "{tag: ['a', 'b'], city: 'San José'}")
                .takes(STRING.as("query"))
                .computes(OBJECT, (run, query) -> QueryStrings.read(query, run));
    }

    static void gives(BiFunction<Url, Run, Optional<String>> part, Declaration declaration) {
        declaration.takes(URL.as("url")).computes(STRING.orNull(), (run, url) -> part.apply(url, run));
    }

    private static ObjectValue parts(Run run, Url url) {
        ObjectValue.Builder parts = ObjectValue.builder();
        BiConsumer<String, Optional<String>> put =
                (key, part) -> part.ifPresent(text -> parts.put(key, STRING.wrap(text, run)));
        put.accept("protocol", url.scheme());
        put.accept("host", url.host());
        url.port().ifPresent(port -> parts.put("port", LONG.wrap(port, run)));
        put.accept("path", url.decodedPath(run));
        put.accept("query", url.query());
        url.query().ifPresent(query -> parts.put("queryParams", OBJECT.wrap(QueryStrings.read(query, run), run)));
        put.accept("fragment", url.decodedFragment(run));
        put.accept("authority", url.authority().map(part -> PercentEncoding.decodePart(part, run)));
        put.accept("userInfo", url.userInfo().map(part -> PercentEncoding.decodePart(part, run)));
        return parts.put("url", url.text()).build();
    }

    private static boolean isValid(Run run, Value value) {
        try {
            return URL.convert(value, run).scheme().isPresent();
        } catch (Fault invalid) {
            return false;
        }
    }
}
