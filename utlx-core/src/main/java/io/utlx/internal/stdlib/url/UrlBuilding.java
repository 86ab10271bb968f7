package io.utlx.internal.stdlib.url;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.OBJECT;
import static io.utlx.internal.stdlib.declare.Types.SCALAR;
import static io.utlx.internal.stdlib.declare.Types.STRING;
import static io.utlx.internal.stdlib.url.Url.URL;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Texts;
import io.utlx.internal.eval.Views;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.Kind;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.Optional;
import java.util.function.Consumer;

/** Putting URLs together, and changing their queries. */
final class UrlBuilding implements Topic {
    @Override
    public void declare(Catalog catalog) {
        catalog.define("buildQueryString", """
                        A query with a `name=value` for each property, encoded as by `urlEncode`. An array repeats \
                        its name, and null is an empty value. Objects, and arrays within arrays, are left out.""")
                .example("buildQueryString({q: 'R&D', tag: ['a', 'b']})", "'q=R%26D&tag=a&tag=b'")
                .takes(OBJECT.as("params"))
                .computes(STRING, (run, parameters) -> QueryStrings.write(parameters, run));

        catalog.define("buildURL", """
                        A URL of the members `protocol`, `host`, `port`, `path`, `query` and `fragment`. Only `host` \
                        is required; null members, an empty query and other keys are ignored. A path gets a leading \
                        `/`, and a query that is an object is written by `buildQueryString`. Nothing else is encoded, \
                        so pass data through `urlEncodeComponent`.""")
                .example(
                        "buildURL({protocol: 'https', host: 'example.org', path: 'orders', query: {id: 7}})",
                        "'https://example.org/orders?id=7'")
                .takes(OBJECT.as("parts"))
                .computes(STRING, UrlBuilding::build);

        catalog.define("addQueryParam", """
                        The URL with a parameter set. A name that is there keeps its place and loses its old values; \
                        a new one comes last. It is written as by `buildQueryString`, and the rest of the URL stays \
                        as it is written.""")
                .example("addQueryParam('/orders?page=1#top', 'q', 'R&D')", "'/orders?page=1&q=R%26D#top'")
                .takes(URL.as("url"), SCALAR.as("name"), ANY.as("value"))
                .computes(STRING, UrlBuilding::set);

        catalog.define("removeQueryParam", """
                        The URL without any value of a parameter, whose name is case-sensitive. The rest stays as \
                        it is written; if no parameter remains, the `?` goes too.""")
                .example("removeQueryParam('/orders?page=1&q=a', 'page')", "'/orders?q=a'")
                .takes(URL.as("url"), SCALAR.as("name"))
                .computes(
                        STRING, (run, url, name) -> url.withQuery(query -> QueryStrings.replace(query, name, "", run)));
    }

    private static String set(Run run, Url url, String name, Value value) {
        String fields =
                QueryStrings.write(ObjectValue.builder().put(name, value).build(), run);
        return url.withQuery(query -> QueryStrings.replace(query, name, fields, run));
    }

    private static String build(Run run, ObjectValue parts) {
        String host = part(parts, "host").orElseThrow(() -> new Fault("A URL needs the member 'host'"));
        Optional<String> query = parts.get("query").kind() == Kind.OBJECT
                ? Optional.of(QueryStrings.write(Views.properties(parts.get("query")), run))
                : part(parts, "query");
        StringBuilder url = new StringBuilder();
        Consumer<String> append = piece -> Texts.append(url, piece, run.budget());
        part(parts, "protocol").ifPresent(protocol -> append.accept(protocol + "://"));
        append.accept(host);
        port(parts).ifPresent(port -> append.accept(":" + port));
        part(parts, "path").map(Url::rooted).ifPresent(append);
        query.filter(text -> !text.isEmpty()).ifPresent(text -> append.accept("?" + text));
        part(parts, "fragment").ifPresent(fragment -> append.accept("#" + fragment));
        return url.toString();
    }

    private static Optional<String> part(ObjectValue parts, String key) {
        Value part = parts.get(key);
        if (!part.isScalar()) {
            throw Type.mismatch("text as the '" + key + "' of a URL", part);
        }
        return part.isNull() ? Optional.empty() : Optional.of(part.text());
    }

    private static Optional<String> port(ObjectValue parts) {
        Value given = parts.get("port");
        Optional<String> port = given.unwrap() instanceof NumberValue number && number.isLong()
                ? Optional.of(Long.toString(number.longValue()))
                : part(parts, "port");
        if (port.isPresent() && !Url.isDigits(port.get())) {
            throw Type.mismatch("digits as the 'port' of a URL", given);
        }
        return port;
    }
}
