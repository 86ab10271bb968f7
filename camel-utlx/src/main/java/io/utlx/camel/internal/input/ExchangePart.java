package io.utlx.camel.internal.input;

import io.utlx.config.Dialect;
import io.utlx.config.Limits;
import io.utlx.internal.base.shape.Shape;
import io.utlx.internal.format.objects.BeanMapper;
import io.utlx.udm.Value;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.camel.Exchange;
import org.apache.camel.support.LanguageHelper;

/** What a script can read of an exchange without declaring it. */
public enum ExchangePart {
    HEADERS,
    VARIABLES,
    EXCEPTION,
    PROPERTIES;

    /** The name after the dollar sign. */
    public String inputName() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The part as it is now. Its members are converted when they are read. */
    Value of(Exchange exchange, Limits limits, BeanMapper beans, Dialect dialect) {
        ExchangeValues values = new ExchangeValues(inputName(), this == HEADERS, exchange, limits, beans, dialect);
        return switch (this) {
            case HEADERS -> values.members(exchange.getMessage().getHeaders(), Shape::ignoringCase);
            case VARIABLES -> values.members(exchange.hasVariables() ? exchange.getVariables() : Map.of(), Shape::of);
            case EXCEPTION -> values.of(LanguageHelper.exception(exchange));
            case PROPERTIES -> values.members(properties(exchange), Shape::of);
        };
    }

    private static Map<String, Object> properties(Exchange exchange) {
        Map<String, Object> properties = new LinkedHashMap<>(exchange.getAllProperties());
        properties.remove(Buffering.KEPT_STREAMS);
        properties.remove(ResultLabel.PROPERTY);
        return properties;
    }
}
