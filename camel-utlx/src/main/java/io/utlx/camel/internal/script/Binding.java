package io.utlx.camel.internal.script;

import io.utlx.Input;
import io.utlx.camel.internal.input.Reading;
import java.util.function.BiFunction;
import org.apache.camel.Exchange;

/** An input that a script reads, and how to get it from an exchange. */
record Binding(String name, BiFunction<Exchange, Reading, Input> input) {}
