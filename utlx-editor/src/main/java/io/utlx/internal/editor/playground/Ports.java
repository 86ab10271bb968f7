package io.utlx.internal.editor.playground;

import io.utlx.internal.compile.ResolvedScript;
import io.utlx.internal.format.registry.SampleFolder;
import io.utlx.internal.syntax.Header;
import io.utlx.internal.syntax.SyntaxTree;
import io.utlx.internal.syntax.Token;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Value;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a script's header says, for the page's tabs and choices.
 *
 * @param context the parts of a Camel message that get a tab: the headers, and those that the script mentions
 */
record Ports(String dialect, List<Port> inputs, List<Port> outputs, List<String> context) {

    /** An input or output; its schemas are paths in the folder. */
    record Port(String name, String format, @Nullable String encoding, List<String> schemas) {}

    static Ports of(ResolvedScript script) {
        SyntaxTree tree = script.tree();
        String folder = folderOf(tree.source().name());
        List<Port> inputs = ports(tree.header().inputs(), folder, new Port("input", "auto", null, List.of()));
        List<String> context = SampleFolder.FROM_CAMEL.stream()
                .filter(name -> inputs.stream().noneMatch(input -> input.name.equals(name)))
                .filter(name -> name.equals("headers") || mentions(tree.tokens(), name))
                .toList();
        return new Ports(
                script.dialect().name().toLowerCase(Locale.ROOT),
                inputs,
                ports(tree.header().outputs(), folder, new Port("output", "json", null, List.of())),
                context);
    }

    /** A path up to and with its last slash. */
    static String folderOf(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    private static boolean mentions(List<Token> tokens, String name) {
        return IntStream.range(1, tokens.size())
                .anyMatch(i -> tokens.get(i).span().text().equals(name)
                        && tokens.get(i - 1).span().text().equals("$"));
    }

    private static List<Port> ports(List<Header.Port> written, String folder, Port byDefault) {
        return written.isEmpty()
                ? List.of(byDefault)
                : written.stream().map(port -> port(port, folder)).toList();
    }

    private static Port port(Header.Port port, String folder) {
        return new Port(
                port.name().text(),
                port.format().text().toLowerCase(Locale.ROOT),
                texts(port, "encoding")
                        .filter(name -> !name.equalsIgnoreCase("auto"))
                        .findFirst()
                        .orElse(null),
                texts(port, "schema")
                        .map(file -> folder + file.replaceFirst("#.*", "").replaceFirst("^\\./", ""))
                        .toList());
    }

    private static Stream<String> texts(Header.Port port, String option) {
        return port.options().stream()
                .filter(each -> each.key().text().equals(option))
                .map(Header.Option::value)
                .flatMap(value -> value instanceof ArrayValue array
                        ? IntStream.range(0, array.size()).mapToObj(array::get)
                        : Stream.of(value))
                .filter(value -> value.isScalar() && !value.isNull())
                .map(Value::text);
    }
}
