package io.utlx.config;

/** What becomes of a message that does not match its schema. The script itself is checked whatever the policy. */
public enum ValidationPolicy {
    /** It fails. This is the default in the strict dialect. */
    STRICT,
    /** It is logged, at a bounded rate, and goes on. This is the default in the other dialects. */
    WARN,
    /** No message is validated. */
    SKIP,
    /** Another word for {@link #SKIP}. */
    OFF
}
