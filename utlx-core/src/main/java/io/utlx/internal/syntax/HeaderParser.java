package io.utlx.internal.syntax;

import io.utlx.config.Format;
import io.utlx.config.Limits;
import io.utlx.internal.base.Wording;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Limit;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Parses the lines before {@code ---}. */
final class HeaderParser {
    private final Tokens tokens;
    private final Limits limits;

    HeaderParser(Tokens tokens, Limits limits) {
        this.tokens = tokens;
        this.limits = limits;
    }

    Header header() {
        List<Header.Option> settings = List.of();
        if (tokens.at("%") && tokens.peek(1).is("utlx")) {
            tokens.take(2);
            version();
            settings = options();
        } else if (!atPortBeforeSeparator()) {
            return Header.ABSENT;
        }
        List<Header.Port> inputs = new ArrayList<>();
        List<Header.Port> outputs = new ArrayList<>();
        while (!tokens.accept("---")) {
            if (!tokens.at("input") && !tokens.at("output")) {
                throw tokens.expected("input, output or the '---' that ends the header");
            }
            ports(tokens.at("input") ? inputs : outputs);
        }
        return new Header(true, settings, inputs, outputs);
    }

    /** The version line may be left out; {@code input} alone also starts bodies, such as {@code input.name}. */
    private boolean atPortBeforeSeparator() {
        if (!tokens.at("input") && !tokens.at("output")) {
            return false;
        }
        int ahead = 0;
        while (tokens.peek(ahead).type() != Token.Type.END
                && !tokens.peek(ahead).is("---")) {
            ahead++;
        }
        return tokens.peek(ahead).is("---");
    }

    private void version() {
        if (tokens.peek().type() != Token.Type.NUMBER) {
            throw tokens.expected("the version, 1.0");
        }
        Token version = tokens.next();
        if (!version.text().equals("1.0") && !version.text().equals("1")) {
            throw tokens.error(
                    version.span(), "UTL-X " + Wording.clip(version.text()) + " is not supported", "write %utlx 1.0");
        }
    }

    private void ports(List<Header.Port> ports) {
        Name keyword = tokens.take(1);
        tokens.accept(":");
        do {
            Name first = tokens.hyphenated("a format, such as json");
            boolean named = tokens.peek().isName()
                    && !tokens.peek().startsLine()
                    && !(Format.named(first.text()).isPresent() && (tokens.at("input") || tokens.at("output")));
            Name format = named ? tokens.hyphenated("a format") : first;
            if (tokens.at("%") && tokens.peek(1).isName()) {
                tokens.next();
                tokens.hyphenated("a dialect");
                if (tokens.peek().type() == Token.Type.NUMBER) {
                    tokens.next();
                }
            }
            ports.add(new Header.Port(named ? first : keyword, format, options()));
        } while (tokens.accept(","));
    }

    private List<Header.Option> options() {
        return tokens.at("{") ? members(1) : List.of();
    }

    private List<Header.Option> members(int depth) {
        Token opening = tokens.next();
        List<Header.Option> members = new ArrayList<>();
        while (!tokens.at("}") && !tokens.atEnd() && !tokens.at("---")) {
            Token first = tokens.peek();
            Name key = first.type() == Token.Type.STRING
                    ? new Name(tokens.next().text(), first.span())
                    : tokens.hyphenated("the name of an option");
            tokens.expect(":", "after the name of an option");
            members.add(new Header.Option(key, literal(depth)));
            tokens.accept(",");
        }
        tokens.close(opening, "}");
        return members;
    }

    private Value literal(int depth) {
        if (depth > limits.maxDepth()) {
            throw Limit.DEPTH.exceeded("The script", limits);
        }
        Token first = tokens.peek();
        if (first.is("{")) {
            ObjectValue.Builder object = ObjectValue.builder();
            members(depth + 1).forEach(member -> object.put(member.key().text(), member.value()));
            return object.build();
        }
        if (tokens.accept("[")) {
            List<Value> elements = new ArrayList<>();
            while (!tokens.accept("]")) {
                elements.add(literal(depth + 1));
                tokens.accept(",");
            }
            return ArrayValue.copyOf(elements);
        }
        String sign = tokens.accept("-") ? "-" : "";
        if (tokens.peek().type() == Token.Type.NUMBER) {
            String digits = sign + tokens.next().text();
            new Budget(limits).checkNumber(digits);
            return NumberValue.of(new BigDecimal(digits));
        }
        Value value = ExpressionParser.literal(first);
        if (value == null) {
            throw tokens.expected("a string in quotes, a number, true or false");
        }
        tokens.next();
        return value;
    }
}
