package io.utlx.internal.cli;

import io.utlx.error.LimitException;
import io.utlx.error.ScriptException;

/** What the process ends with. */
final class ExitCode {
    static final int OK = 0;
    static final int TESTS_FAILED = 1;
    static final int USAGE = 2;
    static final int SCRIPT = 3;
    static final int DATA = 4;
    static final int LIMIT = 5;

    private ExitCode() {}

    static int of(Exception failure) {
        if (failure instanceof UsageException) {
            return USAGE;
        }
        return failure instanceof ScriptException ? SCRIPT : failure instanceof LimitException ? LIMIT : DATA;
    }
}
