package io.utlx.udm;

import io.utlx.internal.base.Internal;
import io.utlx.internal.base.shape.Provenance;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A text. */
public sealed class StringValue extends Value {
    /** The empty string. */
    public static final StringValue EMPTY = new StringValue("");

    /** Null only in an {@link InJson}. */
    private final @Nullable String text;

    private StringValue(@Nullable String text) {
        this.text = text;
    }

    /** A string, which never converts by itself. */
    public static StringValue of(String text) {
        return new StringValue(Objects.requireNonNull(text));
    }

    /** The text of an XML element or CSV cell, taken as a string. */
    static StringValue untyped(String text) {
        return new Untyped(text);
    }

    /** The text of an XML element or CSV cell, which is {@link #verbatim()} unless types are inferred. */
    static StringValue untyped(String text, boolean inferTypes) {
        return inferTypes ? new Untyped(text) : new Verbatim(text);
    }

    /** The value of an XML attribute. */
    static StringValue attribute(String text) {
        return new Attribute(text);
    }

    /** The value of an XML attribute whose name or text has a prefix, which these namespaces explain. */
    static StringValue attribute(String text, XmlScope scope) {
        return new ScopedAttribute(text, scope, false);
    }

    /** The same untyped text, read with {@code inferTypes: false}: it equals another text only if spelt alike. */
    final StringValue verbatim() {
        if (this instanceof ScopedAttribute attribute) {
            return new ScopedAttribute(text(), attribute.scope, true);
        }
        return isXmlNode() ? new VerbatimAttribute(text()) : new Verbatim(text());
    }

    /** See {@link #verbatim()}. */
    @Internal
    public final boolean isVerbatim() {
        return this instanceof Verbatim
                || this instanceof VerbatimAttribute
                || (this instanceof ScopedAttribute attribute && attribute.verbatim);
    }

    /** The same untyped text, as a script reads it from an element. */
    final StringValue asXmlNode() {
        return isVerbatim() ? new VerbatimAttribute(text()) : new Attribute(text());
    }

    /** The namespaces that an attribute's value takes along when a script copies it; none for other strings. */
    @Internal
    public final XmlScope scope() {
        return this instanceof ScopedAttribute attribute ? attribute.scope : XmlScope.NONE;
    }

    /** Whether this is an XML attribute or an element's text, which counts as an array of itself. */
    @Internal
    public final boolean isXmlNode() {
        return this instanceof Attribute;
    }

    @Override
    final Value with(Provenance provenance) {
        return new Remembering(text(), provenance);
    }

    @Override
    public final Kind kind() {
        return Kind.STRING;
    }

    @Override
    public final boolean isTruthy() {
        if (text == null) {
            return true;
        }
        return switch (text.length()) {
            case 0 -> false;
            case 1 -> text.charAt(0) != '0' || !isUntyped();
            default -> !isUntyped() || !text.equals("false");
        };
    }

    @Override
    public final boolean isUntyped() {
        return this instanceof Untyped;
    }

    @Override
    public final String text() {
        return text != null ? text : ((InJson) this).decoded();
    }

    /** A string that is not empty, from its valid UTF-8 in JSON, whose only escapes are those that Java has too. */
    static StringValue inJson(byte[] spelling) {
        return new InJson(spelling);
    }

    /** What {@link #inJson} was given, or null for any other string. */
    final byte @Nullable [] jsonSpelling() {
        return text == null ? ((InJson) this).spelling : null;
    }

    /** Most texts only pass from the input to the output, and then need not be decoded and encoded again. */
    private static final class InJson extends StringValue {
        private final byte[] spelling;
        // A race only decodes it twice.
        private @Nullable String decoded;

        InJson(byte[] spelling) {
            super(null);
            this.spelling = spelling;
        }

        String decoded() {
            String known = decoded;
            if (known == null) {
                known = new String(spelling, StandardCharsets.UTF_8);
                known = known.indexOf('\\') < 0 ? known : known.translateEscapes();
                decoded = known;
            }
            return known;
        }
    }

    // Subclasses and no flag, since a flag would make the most common value half as large again.
    private static sealed class Untyped extends StringValue {
        Untyped(String text) {
            super(text);
        }
    }

    private static final class Remembering extends StringValue {
        private final Provenance provenance;

        Remembering(String text, Provenance provenance) {
            super(text);
            this.provenance = provenance;
        }

        @Override
        public Provenance provenance() {
            return provenance;
        }
    }

    private static sealed class Attribute extends Untyped {
        Attribute(String text) {
            super(text);
        }
    }

    private static final class Verbatim extends Untyped {
        Verbatim(String text) {
            super(text);
        }
    }

    private static final class VerbatimAttribute extends Attribute {
        VerbatimAttribute(String text) {
            super(text);
        }
    }

    private static final class ScopedAttribute extends Attribute {
        final XmlScope scope;
        final boolean verbatim;

        ScopedAttribute(String text, XmlScope scope, boolean verbatim) {
            super(text);
            this.scope = scope;
            this.verbatim = verbatim;
        }
    }
}
