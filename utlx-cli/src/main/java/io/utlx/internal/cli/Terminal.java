package io.utlx.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Which of the standard streams are a terminal. Java tells only whether input and output both are. */
final class Terminal {
    private Terminal() {}

    static boolean givesInput() {
        return isTerminal(0);
    }

    static boolean showsOutput() {
        return isTerminal(1);
    }

    static boolean showsErrors() {
        return isTerminal(2);
    }

    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is newer than Java 17.
    private static boolean isTerminal(int descriptor) {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException e) {
            return System.console() != null;
        }
    }
}
