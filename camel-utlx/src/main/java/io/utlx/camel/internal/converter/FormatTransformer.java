package io.utlx.camel.internal.converter;

import io.utlx.camel.UtlxOptions;
import io.utlx.camel.component.UtlxComponent;
import io.utlx.camel.internal.input.Place;
import io.utlx.camel.internal.output.Result;
import io.utlx.camel.internal.script.Script;
import io.utlx.camel.internal.script.ScriptCache;
import io.utlx.camel.internal.script.ScriptLoader;
import io.utlx.camel.internal.script.Wiring;
import io.utlx.config.Format;
import java.util.Map;
import java.util.Optional;
import org.apache.camel.CamelContext;
import org.apache.camel.Exchange;
import org.apache.camel.Message;
import org.apache.camel.spi.DataType;
import org.apache.camel.spi.Transformer;
import org.jspecify.annotations.Nullable;

/** Rewrites a body in another format, with the options of the component. */
abstract class FormatTransformer extends Transformer {
    private static final String SCHEME = "utlx";

    private final ScriptCache<Script> scripts = new ScriptCache<>();

    @Override
    public void transform(Message message, DataType from, DataType to) {
        // Camel also picks a transformer by the type that a message has, so the target may not be this one's own.
        Format target = formatOf(to);
        if (target == Format.AUTO) {
            throw new IllegalArgumentException("There is no transformer from " + from + " to " + to);
        }
        Format source = formatOf(from);
        Exchange exchange = message.getExchange();
        Result result = scripts.get(source + ">" + target, () -> compile(exchange.getContext(), source, target))
                .transform(exchange, null);
        // Camel goes on with this very message.
        result.describe(exchange);
        exchange.getMessage().setBody(result.body());
    }

    /** The format of a type such as {@code utlx:xml} or {@code json:Order}. */
    private static Format formatOf(@Nullable DataType type) {
        if (type == null || DataType.isAnyType(type)) {
            return Format.AUTO;
        }
        if (DataType.isJavaType(type)) {
            return Object.class.getName().equals(type.getName()) ? Format.JAVA : Format.AUTO;
        }
        String keyword = SCHEME.equals(type.getScheme()) ? type.getName() : type.getScheme();
        return Optional.ofNullable(keyword).flatMap(Format::named).orElse(Format.AUTO);
    }

    private static Script compile(CamelContext context, Format source, Format target) {
        UtlxOptions options = context.getComponent(SCHEME, UtlxComponent.class)
                .getConfiguration()
                .copy();
        options.setInputFormat(source == Format.JAVA ? Format.AUTO : source);
        options.setOutputFormat(target);
        return new ScriptLoader(context, options)
                .fromExpression("$input", null, new Wiring(Place.BODY, Map.of(), true));
    }
}
