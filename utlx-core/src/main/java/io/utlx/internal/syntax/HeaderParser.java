package io.utlx.internal.syntax;

import io.utlx.config.Format;
import io.utlx.config.Limits;
import io.utlx.error.LimitException;
import io.utlx.internal.base.Wording;
import io.utlx.internal.limit.Budget;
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
        Span start = tokens.peek().span();
        List<Header.Option> settings = List.of();
        if (tokens.at("%") && tokens.peek(1).is("utlx")) {
            tokens.take(2);
            version();
            settings = options();
        } else if (!atPort() || !hasSeparator()) {
            // The version line may be left out, but input also starts bodies, such as input.name.
            return new Header(false, List.of(), List.of(), List.of(), new Span(start.source(), 0, 0));
        }
        List<Header.Port> inputs = new ArrayList<>();
        List<Header.Port> outputs = new ArrayList<>();
        boolean separated = hasSeparator();
        while (!tokens.accept("---")) {
            if (atPort()) {
                tokens.recover();
                ports(tokens.at("input") ? inputs : outputs);
                continue;
            }
            tokens.expected("input, output or the '---' that ends the header");
            if (!separated || tokens.atEnd()) {
                return new Header(true, settings, inputs, outputs, tokens.since(start));
            }
            do {
                tokens.next();
            } while (!tokens.at("---")
                    && !tokens.atEnd()
                    && !(atPort() && tokens.peek().startsLine()));
        }
        tokens.recover();
        return new Header(true, settings, inputs, outputs, tokens.since(start));
    }

    private boolean atPort() {
        return tokens.at("input") || tokens.at("output");
    }

    private boolean hasSeparator() {
        int ahead = 0;
        while (tokens.peek(ahead).type() != Token.Type.END
                && !tokens.peek(ahead).is("---")) {
            ahead++;
        }
        return tokens.peek(ahead).is("---");
    }

    private void version() {
        if (tokens.peek().type() != Token.Type.NUMBER) {
            tokens.expected("the version, 1.0");
            return;
        }
        Token version = tokens.next();
        if (!version.text().equals("1.0") && !version.text().equals("1")) {
            tokens.reject(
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
                    && !(Format.named(first.text()).isPresent() && atPort());
            Name format = named ? tokens.hyphenated("a format") : first;
            if (tokens.at("%") && tokens.peek(1).isName()) {
                tokens.next();
                tokens.hyphenated("a dialect");
                if (tokens.peek().type() == Token.Type.NUMBER) {
                    tokens.next();
                }
            }
            ports.add(new Header.Port(named ? first : keyword, format, options(), tokens.since(first.span())));
        } while (tokens.accept(","));
    }

    private List<Header.Option> options() {
        return tokens.at("{") ? members(1) : List.of();
    }

    private List<Header.Option> members(int depth) {
        Token opening = tokens.next();
        List<Header.Option> members = new ArrayList<>();
        while (!tokens.at("}") && !tokens.atEnd() && !tokens.at("---") && !tokens.isLost()) {
            Token first = tokens.peek();
            Name key = first.type() == Token.Type.STRING
                    ? new Name(tokens.next().text(), first.span())
                    : tokens.hyphenated("the name of an option");
            tokens.expect(":", "after the name of an option");
            Span start = tokens.peek().span();
            members.add(new Header.Option(key, literal(depth), tokens.since(start)));
            tokens.accept(",");
        }
        tokens.close(opening, "}");
        return members;
    }

    private Value literal(int depth) {
        tokens.checkDepth(depth, "The script");
        Token first = tokens.peek();
        if (first.is("{")) {
            ObjectValue.Builder object = ObjectValue.builder();
            members(depth + 1).forEach(member -> object.put(member.key().text(), member.value()));
            return object.build();
        }
        if (tokens.accept("[")) {
            List<Value> elements = new ArrayList<>();
            while (!tokens.accept("]") && !tokens.isLost()) {
                elements.add(literal(depth + 1));
                tokens.accept(",");
            }
            return ArrayValue.copyOf(elements);
        }
        String sign = tokens.accept("-") ? "-" : "";
        if (tokens.peek().type() == Token.Type.NUMBER) {
            Token number = tokens.next();
            try {
                new Budget(limits).checkNumber(sign + number.text());
                return NumberValue.of(new BigDecimal(sign + number.text()));
            } catch (LimitException e) {
                tokens.giveUp(number.span(), e);
                return Value.NULL;
            }
        }
        Value value = ExpressionParser.literal(first);
        if (value == null) {
            tokens.expected("a string in quotes, a number, true or false");
            return Value.NULL;
        }
        tokens.next();
        return value;
    }
}
