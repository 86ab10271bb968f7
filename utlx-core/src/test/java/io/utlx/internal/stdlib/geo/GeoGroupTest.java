package io.utlx.internal.stdlib.geo;

import static io.utlx.testing.Scripts.eval;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.Utlx;
import io.utlx.config.NumberMode;
import io.utlx.error.EvaluationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeoGroupTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '~', textBlock = """
            distance(0, 0, 0, 180) / 6371 ==> 3.141592653589793
            distance(['0', '0'], [0, 1], 'KM') ==> distance(0, 0, 0, 1)
            bearing(10, 0, 20, -1e-20) ==> 0
            midpoint(0, 170, 0, -160)[1] < -174.99 ==> true
            destinationPoint(0, 179, 500, 90)[1] < -176 ==> true
            destinationPoint([10, 20], 500, 90, 'km') ==> destinationPoint(10, 20, 500, 90)
            (destinationPoint(90, 0, 500, 90)[1] - 90) ** 2 < 1e-18 ==> true
            isPointInCircle([5, 5], [5, 5], 0) ==> true
            map([[0, 1], [1, 0]], p -> inPolygon(p, [[0, 0], [0, 2], [2, 2], [2, 0]])) ==> [true, true]
            map([[2, 1], [1, 2]], p -> inPolygon(p, [[0, 0], [0, 2], [2, 2], [2, 0]])) ==> [false, false]
            [validCoords(-90, 180), validCoords(null, 0), validCoords('x', [])] ==> [true, false, false]
            """)
    void gives(String expression, String expected) {
        assertThat(eval(expression)).isEqualTo(eval(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '~', textBlock = """
            distance(90.1, 0, 0, 0) ==> latitude from -90 to 90
            bearing([0, 181], [0, 0]) ==> longitude from -180 to 180
            distance([0, 0], [0, 1], 'feet') ==> Unknown unit
            midpoint([1], [0, 0]) ==> got 1 element
            destinationPoint(0, 0, 1, -1) ==> bearing from 0 to 360
            isPointInCircle([0, 0], [0, 0], -1) ==> radius of 0 or more
            boundingBox(null) ==> at least one point
            boundingBox([[0, 0], {lat: 1}]) ==> Point 1:
            isPointInPolygon(0, 0, [[0, 0], [1, 1], [2]]) ==> Vertex 2:
            """)
    void namesTheCause(String expression, String cause) {
        assertThatThrownBy(() -> eval(expression))
                .isInstanceOfSatisfying(
                        EvaluationException.class,
                        e -> assertThat(e.problem().message()).contains(cause));
    }

    @Test
    void boundsXmlPointsAndKeepsTheirSpelling() {
        String route = "<r><p><lat>52.50</lat><lon>13</lon></p><p><lat>48</lat><lon>2.350</lon></p></r>";
        assertThat(eval("boundingBox($input.r.p)", "xml", route))
                .isEqualTo("{\"minLat\":48,\"maxLat\":52.50,\"minLon\":2.350,\"maxLon\":13}");
    }

    @Test
    void worksInDecimalMode() {
        assertThat(eval(Utlx.builder().numbers(NumberMode.DECIMAL), "bearing(0, 0.1 + 0.2, 0, 0.2)", "{}"))
                .isEqualTo("270");
    }
}
