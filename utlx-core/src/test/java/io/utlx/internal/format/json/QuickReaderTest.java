package io.utlx.internal.format.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.config.Limits;
import io.utlx.internal.format.Projection;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The quick reader and Jackson agree in value, in refusal and in limits. */
class QuickReaderTest {
    private static final int ROUNDS = Integer.getInteger("utlx.rounds", 600);
    private static final long SEED = Long.getLong("utlx.seed", 1);
    private static final List<Projection> ALL_OR_NOTHING = List.of(Projection.ALL, Projection.of(Map.of(), false));

    private static BothReaders readers(Projection projection) {
        return new BothReaders(projection, Framing.DOCUMENT, Limits.defaults());
    }

    @Test
    void aKeyThatMakesJacksonStartAgainLeavesTheBytesCounted() {
        String json = "{\"" + "k".repeat(300) + "\":1}";
        readers(Projection.ALL).agreeOn(json);
        readers(Projection.ALL).agreeOn(json.getBytes(UTF_8));
    }

    @Test
    void generatedAndDamagedDocumentsGiveTheSameUnderAnyProjectionAndLimit() {
        Random random = new Random(SEED);
        for (int round = 0; round < ROUNDS; round++) {
            BothReaders both = BothReaders.any(random, RandomJson.KEYS);
            for (int message = 0; message < 4; message++) {
                RandomJson json = new RandomJson(random);
                String text = (random.nextInt(20) == 0 ? "\uFEFF" : "")
                        + json.value(random.nextInt(4))
                        + (random.nextInt(6) == 0 ? (random.nextBoolean() ? "\n" : "") + json.value(2) : "");
                both.agreeOn(text.getBytes(UTF_8));
                both.agreeOn(text);
                both.agreeOn(new StringBuilder(text)
                        .insert(random.nextInt(text.length()), random.nextBoolean() ? '\uD83D' : '\uDE00')
                        .toString());
                for (int i = 0; i < 6; i++) {
                    both.agreeOn(json.damaged(text.getBytes(UTF_8)));
                }
            }
        }
    }

    @Test
    void wellFormedDocumentsNeverNeedJackson() {
        Random random = new Random(SEED);
        for (Projection projection : ALL_OR_NOTHING) {
            BothReaders both = readers(projection);
            for (int round = 0; round < ROUNDS; round++) {
                String text = new RandomJson(random).value(random.nextInt(4));
                assertThat(both.isReadQuickly(text)).as(text).isTrue();
                assertThat(both.isReadQuickly(text.getBytes(UTF_8))).as(text).isTrue();
            }
        }
    }

    @Test
    void everyByteAtEveryPlaceIsJudgedAlike() {
        byte[] document =
                "{\"a\":[-0.5e+1,10.25,true,{\"b\":null}],\n \"c\":\"é\\u00e9\\n\",\"d\":false}".getBytes(UTF_8);
        for (Projection projection : ALL_OR_NOTHING) {
            BothReaders both = readers(projection);
            both.agreeOn(document);
            for (int at = 0; at < document.length; at++) {
                byte[] changed = document.clone();
                for (int unit = 0; unit < 0x82; unit++) {
                    changed[at] = (byte) unit;
                    both.agreeOn(changed);
                }
            }
        }
    }

    @Test
    void everyKindOfUtf8SequenceIsJudgedAlike() {
        int[] following = {0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0};
        for (Projection projection : ALL_OR_NOTHING) {
            BothReaders both = readers(projection);
            for (int lead = 0x80; lead <= 0xFF; lead++) {
                for (int second : following) {
                    for (String rest : List.of("", "\u0080", "\u00BF\u00BF", "\u0080\u00C0")) {
                        both.agreeOn(("{\"a\":\"" + (char) lead + (char) second + rest + "\"}").getBytes(ISO_8859_1));
                    }
                }
            }
        }
    }

    @Test
    void otherEncodingsAreLeftToJackson() {
        for (String encoding : List.of("UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            for (String json : List.of("1", "\"é\"", "{\"a\":[]}")) {
                readers(Projection.ALL).agreeOn(json.getBytes(Charset.forName(encoding)));
            }
        }
    }

    @Test
    void nestingIsFollowedAsFarAsItCanBeAndThenLeftToJackson() {
        for (Projection projection : ALL_OR_NOTHING) {
            for (int depth = QuickSyntax.DEEPEST - 3; depth < QuickSyntax.DEEPEST + 3; depth++) {
                for (String end : List.of("}}", "]}", "}]")) {
                    String json = "{\"a\":{\"a\":" + "[".repeat(depth) + "]".repeat(depth) + end;
                    readers(projection).agreeOn(json);
                    new BothReaders(
                                    projection,
                                    Framing.DOCUMENT,
                                    Limits.defaults().withMaxDepth(depth + 1))
                            .agreeOn(json);
                }
            }
        }
    }

    @Test
    void moreKeysThanCanBeLearntAreCountedAlike() {
        BothReaders both = readers(Projection.ALL);
        for (int message = 0; message < 3; message++) {
            both.agreeOn(IntStream.range(message * 100, 3000)
                    .mapToObj(i -> "\"k" + i % 2900 + "\":{\"id\":1,\"n" + i % 700 + "\":{\"m" + i + "\":[]}}")
                    .collect(Collectors.joining(",", "{", "}")));
        }
    }
}
