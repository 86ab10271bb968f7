package io.utlx.internal.editor.playground;

import io.utlx.internal.base.OptionalModule;
import io.utlx.internal.stdlib.Group;
import io.utlx.internal.stdlib.Library;
import io.utlx.internal.stdlib.declare.Builtin;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A built-in, for the page's reference. */
record FunctionEntry(
        String name,
        List<String> aliases,
        String group,
        List<String> signatures,
        String description,
        List<Builtin.Example> examples) {

    static List<FunctionEntry> all() {
        return Stream.concat(
                        Arrays.stream(Group.values()).flatMap(group -> of(group.title(), Library.of(group))),
                        Arrays.stream(OptionalModule.values())
                                .flatMap(module -> of(module.title(), Library.of(module))))
                .toList();
    }

    private static Stream<FunctionEntry> of(String group, List<Builtin> builtins) {
        return builtins.stream()
                .map(each -> new FunctionEntry(
                        each.name(), each.aliases(), group, each.signatures(), each.description(), each.examples()));
    }
}
