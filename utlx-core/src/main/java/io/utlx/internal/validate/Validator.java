package io.utlx.internal.validate;

import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.Source;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.Value;
import java.io.IOException;

/**
 * Holds the documents of one format to one schema. It is thread-safe. Each method adds what it finds to the violations,
 * and {@linkplain Violations#settle() settles} them at the document's end, or earlier if they are full.
 */
public interface Validator {
    /**
     * Reads a document and validates all of it, whatever the reader skips.
     *
     * @param typed whether the schema's types replace those that the reader would guess
     */
    Value read(DocumentReader reader, Source source, Violations violations, boolean typed) throws IOException;

    /**
     * The source for a reader that streams, which is validated as it is read. Where violations are {@linkplain
     * Violations#areFatal() fatal}, the reader gets nothing beyond the first.
     */
    Source streamed(Source source, Violations violations, boolean typed) throws IOException;

    /** Validates a document without keeping it. */
    void check(Source source, Violations violations) throws IOException;

    /** Validates data that was not read from a document. */
    void check(Value value, Budget budget, Violations violations);

    /** Whether it goes by what the reader gives, which must then skip nothing and cannot stream. */
    default boolean needsValues() {
        return false;
    }

    /** The validator for one element of a result that is delivered element by element. */
    default Validator ofRecords() {
        return this;
    }
}
