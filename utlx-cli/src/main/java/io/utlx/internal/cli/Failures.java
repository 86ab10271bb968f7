package io.utlx.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** Words for the JDK's exceptions, many of which have only a file's name as their message. */
final class Failures {
    private Failures() {}

    static String describe(Exception failure) {
        if (failure instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
            return describe(wrapper.getCause());
        }
        if (failure instanceof NoSuchFileException) {
            return "there is no file or folder " + failure.getMessage();
        }
        if (failure instanceof AccessDeniedException) {
            return "no permission for " + failure.getMessage();
        }
        if (failure instanceof CharacterCodingException) {
            return "it is not UTF-8 text";
        }
        boolean expected = failure instanceof IOException || failure instanceof UsageException;
        return expected ? String.valueOf(failure.getMessage()) : failure.toString();
    }
}
