package io.utlx.internal.stream;

/** The first byte of each thing in a page. */
enum Tag {
    /** Something that stood earlier in the page. */
    AGAIN(false),
    /** Something that the spool keeps in memory. */
    KEPT(true),
    NULL(false),
    TRUE(false),
    FALSE(false),
    UNTYPED_BOOLEAN(false),
    NUMBER(false),
    SPELLED_NUMBER(false),
    STRING(false),
    LONG_STRING(true),
    /** A scalar after its provenance. */
    REMEMBERING(false),
    TEMPORAL(false),
    BINARY(true),
    ARRAY(true),
    LONE(false),
    OBJECT(true),
    EDITED_ELEMENT(true),
    ELEMENT(true),
    SHAPE(true),
    NAME(true),
    SCOPE(true),
    /** Java's null. */
    ABSENT(false);

    // The traits of a string.
    static final int UNTYPED = 1;
    static final int XML_NODE = 2;
    static final int VERBATIM = 4;
    static final int SCOPED = 8;

    // The traits of an element.
    static final int BRANCH = 1;
    static final int DECLARES = 2;
    static final int PADDED_CDATA = 4;
    static final int UNTRIMMED = 8;
    static final int SHOWS_ATTRIBUTES = 16;
    static final int SPELLED = 32;
    static final int DOCUMENT = 64;
    static final int ARRAYS = 128;

    /** Whether it gets the next number when it ends, by which {@link #AGAIN} can refer to it. */
    final boolean numbered;

    Tag(boolean numbered) {
        this.numbered = numbered;
    }
}
