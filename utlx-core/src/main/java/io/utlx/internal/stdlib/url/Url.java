package io.utlx.internal.stdlib.url;

import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Run;
import io.utlx.internal.stdlib.declare.Type;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A URI reference, with its parts as they are written. {@link URI} checks the syntax and never looks a host up; the
 * authority is split here, since it finds no host in a name with an underscore or a non-ASCII letter.
 */
final class Url {
    static final Type<Url> URL = Type.parameter("string", (value, run) -> parse(STRING.convert(value, run), run));

    private static final int LONGEST_PORT = 18;

    private final String text;
    private final URI uri;
    private final String authority;
    private final int hostStart;
    private final int hostEnd;

    private Url(String text, URI uri) {
        this.text = text;
        this.uri = uri;
        this.authority = Objects.requireNonNullElse(uri.getRawAuthority(), "");
        this.hostStart = authority.indexOf('@') + 1;
        int colon = authority.indexOf(':', Math.max(hostStart, authority.indexOf(']')));
        this.hostEnd = colon < 0 ? authority.length() : colon;
    }

    static Url parse(String text, Run run) {
        run.budget().reserveText(text.length());
        Url url;
        try {
            url = new Url(text, new URI(text));
        } catch (URISyntaxException e) {
            String position = e.getIndex() < 0 ? "" : " at character " + (e.getIndex() + 1);
            throw invalid(text, e.getReason() + position);
        }
        if (url.authority.indexOf('@', url.hostStart) >= 0) {
            throw invalid(text, "Its authority has a second @");
        }
        if (!url.writtenPort().isEmpty()
                && (!isDigits(url.writtenPort()) || url.writtenPort().length() > LONGEST_PORT)) {
            throw invalid(text, "Its port is not a number");
        }
        return url;
    }

    static boolean isDigits(String text) {
        return !text.isEmpty() && text.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    /** The path with a slash in front. */
    static String rooted(String path) {
        return path.startsWith("/") ? path : "/" + path;
    }

    String text() {
        return text;
    }

    Optional<String> scheme() {
        return Optional.ofNullable(uri.getScheme());
    }

    Optional<String> authority() {
        return unlessEmpty(authority);
    }

    Optional<String> userInfo() {
        return hostStart == 0 ? Optional.empty() : Optional.of(authority.substring(0, hostStart - 1));
    }

    Optional<String> host() {
        return unlessEmpty(authority.substring(hostStart, hostEnd));
    }

    Optional<Long> port() {
        return unlessEmpty(writtenPort()).map(Long::valueOf);
    }

    Optional<String> decodedPath(Run run) {
        return unlessEmpty(uri.getRawPath()).map(part -> PercentEncoding.decodePart(part, run));
    }

    Optional<String> query() {
        return Optional.ofNullable(uri.getRawQuery());
    }

    Optional<String> decodedFragment(Run run) {
        return Optional.ofNullable(uri.getRawFragment()).map(part -> PercentEncoding.decodePart(part, run));
    }

    /** The text with another path. */
    String withPath(String path) {
        String old = uri.getRawPath();
        if (old == null) {
            throw new Fault("The URL has no path to replace, since no / follows its scheme");
        }
        int end = queryMark();
        return text.substring(0, end - old.length()) + rooted(path) + text.substring(end);
    }

    /** The text with its query changed, or left out if that is empty. The fields of a mailto: count as a query. */
    String withQuery(UnaryOperator<String> change) {
        String query = change.apply(text.substring(Math.min(queryMark() + 1, fragmentMark()), fragmentMark()));
        return text.substring(0, queryMark()) + (query.isEmpty() ? "" : "?") + query + text.substring(fragmentMark());
    }

    /** Where the "?" is, or would be. */
    private int queryMark() {
        int mark = text.indexOf('?');
        return mark < 0 ? fragmentMark() : Math.min(mark, fragmentMark());
    }

    private int fragmentMark() {
        int mark = text.indexOf('#');
        return mark < 0 ? text.length() : mark;
    }

    String writtenPort() {
        return hostEnd == authority.length() ? "" : authority.substring(hostEnd + 1);
    }

    private static Optional<String> unlessEmpty(@Nullable String part) {
        return part == null || part.isEmpty() ? Optional.empty() : Optional.of(part);
    }

    private static Fault invalid(String text, String reason) {
        // What stands before an @ may be a password.
        int userEnd = text.lastIndexOf('@');
        return new Fault(
                Wording.quote(userEnd < 0 ? text : "..." + text.substring(userEnd)) + " is not a valid URL: " + reason,
                "urlEncodeComponent() escapes a part that holds blanks or other special characters");
    }
}
