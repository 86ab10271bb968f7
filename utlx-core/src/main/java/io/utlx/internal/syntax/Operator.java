package io.utlx.internal.syntax;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The binary operators. A higher precedence binds tighter. */
public enum Operator {
    POWER("**", 10),
    TIMES("*", 9),
    DIVIDE("/", 9),
    REMAINDER("%", 9),
    PLUS("+", 8),
    MINUS("-", 8),
    LESS("<", 7),
    LESS_OR_EQUAL("<=", 7),
    GREATER(">", 7),
    GREATER_OR_EQUAL(">=", 7),
    EQUAL("==", 6),
    NOT_EQUAL("!=", 6),
    AND("&&", 5),
    OR("||", 4),
    OR_ELSE("??", 3);

    private static final Map<String, Operator> BY_SYMBOL = new HashMap<>();

    static {
        for (Operator operator : values()) {
            BY_SYMBOL.put(operator.symbol, operator);
        }
    }

    private final String symbol;
    private final int precedence;

    Operator(String symbol, int precedence) {
        this.symbol = symbol;
        this.precedence = precedence;
    }

    public String symbol() {
        return symbol;
    }

    int precedence() {
        return precedence;
    }

    static @Nullable Operator of(Token token) {
        return token.type() == Token.Type.SYMBOL ? BY_SYMBOL.get(token.text()) : null;
    }
}
