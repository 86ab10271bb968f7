package io.utlx.internal.format.objects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.Input;
import io.utlx.Output;
import io.utlx.Utlx;
import io.utlx.config.Limits;
import io.utlx.error.InputException;
import io.utlx.error.LimitException;
import java.sql.Clob;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import javax.sql.rowset.serial.SerialBlob;
import javax.sql.rowset.serial.SerialClob;
import org.junit.jupiter.api.Test;

/** What JDBC gives, and what a host does with the lists that it gets. */
class HostObjectsTest {
    public record Row(Clob note) {}

    private static Output copy(Input input) {
        return Utlx.builder().pretty(false).build().compile("$input").transform(input);
    }

    @Test
    void aClobIsAStringAndABlobABinary() throws SQLException {
        List<Object> columns = List.of(
                new SerialClob("Zoë".toCharArray()),
                new SerialClob(new char[0]),
                new SerialBlob(new byte[] {1, 2}),
                new Row(new SerialClob("a".toCharArray())));
        assertThat(copy(Input.ofObject(columns)).asString()).isEqualTo("[\"Zoë\",\"\",\"AQI=\",{\"note\":\"a\"}]");
    }

    @Test
    void aClobKeepsToTheLimitAndSaysWhenItIsGone() throws SQLException {
        Clob note = new SerialClob(new char[200]);
        Input row = Input.ofObject(Map.of("note", note));
        Utlx tight =
                Utlx.builder().limits(Limits.defaults().withMaxInputBytes(100)).build();
        assertThatThrownBy(() -> tight.compile("$input").transform(row)).isInstanceOf(LimitException.class);
        note.free();
        assertThatThrownBy(() -> copy(row)).isInstanceOf(InputException.class).hasMessageContaining("$.note");
    }

    @Test
    void aTimestampIsItsInstantToTheNanosecond() {
        Instant instant = Instant.parse("2026-03-04T05:06:07.123456789Z");
        assertThat(copy(Input.ofObject(Timestamp.from(instant))).asObject()).isEqualTo(instant);
    }

    @Test
    void aSortedListShowsInWhatHoldsItButNotInTheOutput() {
        Output output = copy(Input.of("{\"rows\": [[10.50, 2, 1.5]]}"));
        Map<?, ?> map = (Map<?, ?>) output.asObject();
        ((List<?>) ((List<?>) map.get("rows")).get(0)).sort(null);
        assertThat(map).hasToString("{\"rows\":[[1.5,2,10.50]]}");
        assertThat(output.asString()).isEqualTo("{\"rows\":[[10.50,2,1.5]]}");
    }
}
