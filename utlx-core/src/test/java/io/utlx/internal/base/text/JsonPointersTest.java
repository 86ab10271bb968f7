package io.utlx.internal.base.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JsonPointersTest {
    @Test
    void stepsAreUnescapedOnceAndMayBeEmpty() {
        assertThat(JsonPointers.parse("")).isEmpty();
        assertThat(JsonPointers.parse("/a~1b//~01/")).containsExactly("a/b", "", "~1", "");
    }

    @Test
    void aMalformedPointerIsAFault() {
        assertThatThrownBy(() -> JsonPointers.parse("a")).hasMessageContaining("does not start with /");
        assertThatThrownBy(() -> JsonPointers.parse("/a~2")).hasMessageContaining("no escape");
    }

    @Test
    void anIndexIsDigitsWithoutALeadingZero() {
        assertThat(Stream.of("0", "12", "01", "-", "-1", "1.0", "", "99999999999")
                        .map(JsonPointers::index))
                .containsExactly(0, 12, -1, -1, -1, -1, -1, Integer.MAX_VALUE);
    }
}
