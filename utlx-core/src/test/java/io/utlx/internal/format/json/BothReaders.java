package io.utlx.internal.format.json;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.config.Limits;
import io.utlx.error.LimitException;
import io.utlx.error.UtlxException;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.Source;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A reader that starts with the quick one beside a reader that has only Jackson. Both learn from what they read. */
final class BothReaders {
    private interface Reading {
        Value of(Source source) throws IOException;
    }

    private final Limits limits;
    private final JsonReader quick;
    private final JsonReader jackson;

    BothReaders(Projection projection, Framing framing, Limits limits) {
        this.limits = limits;
        this.quick = new JsonReader(null, projection, framing);
        this.jackson = new JsonReader(null, projection, framing);
    }

    /** With a projection over these keys, a framing, and limits that are often tight. */
    static BothReaders any(Random random, List<String> keys) {
        Limits limits = switch (random.nextInt(10)) {
            case 0 -> Limits.defaults().withMaxDepth(1 + random.nextInt(4));
            case 1 -> Limits.defaults().withMaxInputValues(1 + random.nextInt(60));
            case 2 -> Limits.defaults().withMaxNumberDigits(1 + random.nextInt(20));
            case 3 -> Limits.defaults().withMaxNumberExponent(1 + random.nextInt(30));
            case 4 -> Limits.defaults().withMaxInputBytes(1 + random.nextInt(500));
            default -> Limits.defaults();
        };
        Framing framing = random.nextBoolean() ? Framing.DOCUMENT : Framing.values()[random.nextInt(3)];
        return new BothReaders(projection(random, keys, 3), framing, limits);
    }

    private static Projection projection(Random random, List<String> keys, int depth) {
        if (depth == 0 || random.nextInt(3) == 0) {
            return Projection.ALL;
        }
        Map<String, Projection> members = new HashMap<>();
        for (int left = random.nextInt(6); left > 0; left--) {
            members.put(keys.get(random.nextInt(keys.size())), projection(random, keys, depth - 1));
        }
        return Projection.of(members, random.nextInt(6) == 0);
    }

    /** Fails unless both give the same value and counts, or the same error. The content is bytes or a string. */
    void agreeOn(Object content) {
        String expected = outcome(content, jackson::readWithJackson);
        assertThat(outcome(content, quick::read))
                .as(() -> content instanceof byte[] bytes ? new String(bytes, StandardCharsets.UTF_8) : "" + content)
                .isEqualTo(expected);
    }

    /** Whether the quick reader takes the content without Jackson. */
    boolean isReadQuickly(Object content) {
        Source source = Source.of(content, new Budget(limits));
        return quick.readQuickly(source) != null;
    }

    private String outcome(Object content, Reading reading) {
        Source source = Source.of(content, new Budget(limits));
        try {
            StringBuilder text = new StringBuilder();
            describe(reading.of(source), text);
            return text + " in " + source.meter().values() + " values, "
                    + source.meter().bytes() + " bytes";
        } catch (LimitException e) {
            return source.placed(e).toString();
        } catch (UtlxException e) {
            return e.toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void describe(Value value, StringBuilder text) {
        text.append(value.kind()).append('(');
        if (value instanceof ObjectValue object) {
            text.append(object.origin());
            for (int i = 0; i < object.size(); i++) {
                describe(object.value(i), text.append(' ').append(object.key(i)).append('='));
            }
        } else if (value instanceof ArrayValue array) {
            array.forEach(element -> describe(element, text));
        } else if (value instanceof StringValue string) {
            text.append(written(string)).append(string.isTruthy()).append(string.text());
        } else if (!value.isNull()) {
            text.append(value.text()).append(value instanceof NumberValue number ? " " + number.isScaled() : "");
        }
        text.append(')');
    }

    private static String written(StringValue string) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            JsonBytes out = new JsonBytes(bytes, StandardCharsets.UTF_8);
            out.string(string);
            out.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }
}
