package io.utlx.error;

import java.io.Serializable;

/**
 * A stretch of one line of a script.
 *
 * @param script the script's name
 * @param line the line number, from 1
 * @param column the column of the first character, from 1
 * @param length the number of characters
 * @param lineText the whole line, without its line end
 */
public record Position(String script, int line, int column, int length, String lineText) implements Serializable {
    /** Gives {@code name:line:column}. */
    @Override
    public String toString() {
        return script + ":" + line + ":" + column;
    }
}
