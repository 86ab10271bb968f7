package io.utlx.internal.schema.format.proto;

import io.utlx.internal.schema.usdl.Conversion;
import io.utlx.internal.schema.usdl.Definition;
import io.utlx.internal.schema.usdl.Definition.Enumeration;
import io.utlx.udm.StringValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses proto2 and proto3. */
final class ProtoParser {
    private static final Set<String> LABELS = Set.of("repeated", "optional", "required");

    private final ProtoTokens tokens;
    private final Conversion conversion;
    private final ProtoFile file = new ProtoFile();

    ProtoParser(ProtoTokens tokens, Conversion conversion) {
        this.tokens = tokens;
        this.conversion = conversion;
    }

    ProtoFile file() {
        while (!tokens.peek().isEmpty()) {
            if (tokens.peek().equals("edition")) {
                throw tokens.error("editions are not supported, only proto2 and proto3");
            } else if (tokens.accept("syntax")) {
                syntax();
            } else if (tokens.accept("package")) {
                file.packageName = dottedName("the name of a package");
                tokens.expect(";");
            } else if (tokens.accept("import")) {
                if (!tokens.accept("public")) {
                    tokens.accept("weak");
                }
                file.imports.add(tokens.string());
                tokens.expect(";");
            } else if (tokens.accept("service")) {
                conversion.warn("service " + tokens.word("the name of a service"), "services are not in the USDL");
                block(this::method);
            } else if (!acceptOption() && !acceptType(file.top)) {
                throw tokens.expected("message, enum, service, import, package or option");
            }
        }
        return file;
    }

    private void syntax() {
        tokens.expect("=");
        if (!tokens.peek().matches("[\"']proto[23][\"']")) {
            throw tokens.expected("\"proto2\" or \"proto3\"");
        }
        file.syntax = tokens.string();
        tokens.expect(";");
    }

    /** Statements in braces; options and empty ones may stand in any block. */
    private void block(Runnable statement) {
        tokens.expect("{");
        while (!tokens.accept("}")) {
            if (tokens.peek().isEmpty()) {
                throw tokens.expected("'}'");
            }
            if (!acceptOption()) {
                conversion.descend(statement);
            }
        }
    }

    private boolean acceptOption() {
        if (!tokens.accept("option")) {
            return tokens.accept(";");
        }
        option();
        tokens.expect(";");
        return true;
    }

    private void option() {
        do {
            if (tokens.accept("(")) {
                dottedName("the name of an option");
                tokens.expect(")");
            } else {
                tokens.word("the name of an option");
            }
        } while (tokens.accept("."));
        tokens.expect("=");
        if (tokens.atString()) {
            tokens.string();
        } else if (tokens.accept("{")) {
            for (int open = 1; open > 0; tokens.next()) {
                if (tokens.peek().isEmpty()) {
                    throw tokens.expected("'}'");
                }
                open += tokens.peek().equals("{") ? 1 : tokens.peek().equals("}") ? -1 : 0;
            }
        } else {
            if (!tokens.accept("-")) {
                tokens.accept("+");
            }
            if (tokens.peek().matches("\\.?\\d.*")) {
                tokens.next();
            } else {
                dottedName("the value of the option");
            }
        }
    }

    /** The end of a field, a value or a range, with any options in brackets. */
    private void end() {
        if (tokens.accept("[")) {
            do {
                option();
            } while (tokens.accept(","));
            tokens.expect("]");
        }
        tokens.expect(";");
    }

    private String dottedName(String what) {
        StringBuilder name = new StringBuilder(tokens.accept(".") ? "." : "").append(tokens.word(what));
        while (tokens.accept(".")) {
            name.append('.').append(tokens.word(what));
        }
        return name.toString();
    }

    private void method() {
        tokens.expect("rpc");
        tokens.word("the name of a method");
        messageInParentheses();
        tokens.expect("returns");
        messageInParentheses();
        if (!tokens.accept(";")) {
            block(() -> tokens.expect("option"));
        }
    }

    private void messageInParentheses() {
        tokens.expect("(");
        tokens.accept("stream");
        dottedName("a type");
        tokens.expect(")");
    }

    private boolean acceptType(ProtoFile.Message scope) {
        String comment = tokens.comment();
        if (tokens.accept("message")) {
            ProtoFile.Message message = new ProtoFile.Message(tokens.word("the name of a message"), comment);
            scope.messages.add(message);
            block(() -> member(message));
        } else if (tokens.accept("enum")) {
            ProtoFile.EnumType type = new ProtoFile.EnumType(tokens.word("the name of an enum"), comment);
            scope.enums.add(type);
            block(() -> value(type));
        } else if (tokens.accept("extend")) {
            conversion.warn("extend " + dottedName("a type"), "extensions are not in the USDL");
            block(() -> field(null));
        } else {
            return false;
        }
        return true;
    }

    private void member(ProtoFile.Message message) {
        if (tokens.accept("reserved")) {
            reserved(message, ProtoCodec.LAST_NUMBER);
        } else if (tokens.accept("extensions")) {
            ranges(ProtoCodec.LAST_NUMBER);
            end();
        } else if (tokens.accept("oneof")) {
            String name = tokens.word("the name of the oneof");
            block(() -> message.fields.add(field(name)));
        } else if (!acceptType(message)) {
            message.fields.add(field(null));
        }
    }

    private ProtoFile.Member field(@Nullable String oneof) {
        String comment = tokens.comment();
        String label = LABELS.contains(tokens.peek()) ? tokens.next() : null;
        if (tokens.peek().equals("group")) {
            throw tokens.error("groups are not supported; use a nested message");
        }
        String type = dottedName("a field's type");
        String keyType = null;
        if (type.equals("map") && tokens.accept("<")) {
            keyType = dottedName("the type of the keys");
            tokens.expect(",");
            type = dottedName("the type of the values");
            tokens.expect(">");
        }
        String name = tokens.word("a field's name");
        tokens.expect("=");
        int number = tokens.integer();
        end();
        return new ProtoFile.Member(name, type, keyType, number, label, oneof, comment);
    }

    private void value(ProtoFile.EnumType type) {
        if (tokens.accept("reserved")) {
            reserved(type, Integer.MAX_VALUE);
            return;
        }
        String comment = tokens.comment();
        String name = tokens.word("the name of a value");
        tokens.expect("=");
        type.values.add(new Enumeration.Symbol(StringValue.of(name), tokens.integer(), comment));
        end();
    }

    private void reserved(ProtoFile.Declared type, int max) {
        if (tokens.atString()) {
            do {
                type.reservedNames.add(tokens.string());
            } while (tokens.accept(","));
        } else {
            type.reserved.addAll(ranges(max));
        }
        tokens.expect(";");
    }

    private List<Definition.Range> ranges(int max) {
        List<Definition.Range> ranges = new ArrayList<>();
        do {
            int from = tokens.integer();
            int to = !tokens.accept("to") ? from : tokens.accept("max") ? max : tokens.integer();
            ranges.add(new Definition.Range(from, to));
        } while (tokens.accept(","));
        return ranges;
    }
}
