package io.utlx.internal.stdlib.geo;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.ARRAY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.DOUBLE;
import static io.utlx.internal.stdlib.declare.Types.NUMBER;
import static io.utlx.internal.stdlib.declare.Types.OBJECT;
import static io.utlx.internal.stdlib.geo.Point.PAIR;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Numbers;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Views;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Boxes and polygons on the flat plane of latitudes and longitudes. */
final class Areas implements Topic {
    private static final Type<List<Point>> POLYGON = Type.parameter("array", Areas::polygon);

    @Override
    public void declare(Catalog catalog) {
        catalog.define("boundingBox", """
                        The least and greatest latitude and longitude of the points, each of which is `[lat, lon]` or \
                        an object with `lat` and `lon`. Ranges are not checked, and a box never wraps around the \
                        180th meridian. An empty array and a malformed point are errors.""")
                .alias("geoBounds")
                .example(
                        "boundingBox([[52, 13], {lat: 48, lon: 2}])", "{minLat: 48, maxLat: 52, minLon: 2, maxLon: 13}")
                .takes(ARRAY.as("points"))
                .computes(OBJECT, Areas::boundingBox);

        catalog.define("isPointInPolygon", """
                        Whether the point is inside a polygon of three or more `[lat, lon]` vertices, by the even-odd \
                        rule on a flat map. The polygon closes itself, a vertex may have further elements, and ranges \
                        are not checked. A box holds its south and west borders, but not its north and east ones.""")
                .alias("inPolygon")
                .example("isPointInPolygon(1, 1, [[0, 0], [0, 4], [4, 0]])", "true")
                .takes(DOUBLE.as("lat"), DOUBLE.as("lon"), POLYGON.as("polygon"))
                .computes(BOOLEAN, (run, lat, lon, polygon) -> isInside(new Point(lat, lon), polygon, run));

        catalog.define("isPointInPolygon", "The same, with the point as `[lat, lon]`.")
                .alias("inPolygon")
                .example("isPointInPolygon([3, 3], [[0, 0], [0, 4], [4, 0]])", "false")
                .takes(PAIR.as("point"), POLYGON.as("polygon"))
                .computes(BOOLEAN, (run, point, polygon) -> isInside(unchecked(point, run), polygon, run));

        catalog.define("isValidCoordinates", """
                        Whether the latitude is from -90 to 90 and the longitude from -180 to 180. What is neither a \
                        number nor numeric text gives false.""")
                .alias("validCoords")
                .example("isValidCoordinates(91, 0)", "false")
                .takes(ANY.as("lat"), ANY.as("lon"))
                .computes(BOOLEAN, Areas::isValid);

        catalog.define("isValidCoordinates", "The same for `[lat, lon]`. An array of another length is an error.")
                .alias("validCoords")
                .example("isValidCoordinates(['52.5', 13.4])", "true")
                .takes(PAIR.as("point"))
                .computes(BOOLEAN, (run, point) -> isValid(run, point.get(0), point.get(1)));
    }

    private static ObjectValue boundingBox(Run run, ArrayValue points) {
        if (points.isEmpty()) {
            throw new Fault("A bounding box needs at least one point");
        }
        run.budget().reserveElements(2L * points.size());
        List<NumberValue> latitudes = new ArrayList<>(points.size());
        List<NumberValue> longitudes = new ArrayList<>(points.size());
        for (int i = 0; i < points.size(); i++) {
            try {
                ArrayValue pair = pairOf(points.get(i), run);
                latitudes.add(NUMBER.convert(pair.get(0), run));
                longitudes.add(NUMBER.convert(pair.get(1), run));
            } catch (Fault fault) {
                throw at("Point", i, fault);
            }
        }
        return ObjectValue.builder()
                .put("minLat", Collections.min(latitudes))
                .put("maxLat", Collections.max(latitudes))
                .put("minLon", Collections.min(longitudes))
                .put("maxLon", Collections.max(longitudes))
                .build();
    }

    private static ArrayValue pairOf(Value point, Run run) {
        if (point instanceof ArrayValue) {
            return PAIR.convert(point, run);
        }
        ObjectValue members = Views.isObjectLike(point) ? Views.properties(point) : ObjectValue.EMPTY;
        if (!members.has("lat") || !members.has("lon")) {
            throw Type.mismatch("[lat, lon] or an object with lat and lon", point);
        }
        return ArrayValue.of(members.get("lat"), members.get("lon"));
    }

    private static List<Point> polygon(Value value, Run run) {
        ArrayValue vertices = ARRAY.convert(value, run);
        if (vertices.size() < 3) {
            throw new Fault("A polygon needs at least 3 vertices, but has " + vertices.size());
        }
        run.budget().reserveElements(vertices.size());
        List<Point> polygon = new ArrayList<>(vertices.size());
        for (Value vertex : vertices) {
            try {
                if (!(vertex instanceof ArrayValue coordinates) || coordinates.size() < 2) {
                    throw Type.mismatch("an array with a latitude and a longitude", vertex);
                }
                polygon.add(unchecked(coordinates, run));
            } catch (Fault fault) {
                throw at("Vertex", polygon.size(), fault);
            }
        }
        return List.copyOf(polygon);
    }

    private static Point unchecked(ArrayValue coordinates, Run run) {
        return new Point(DOUBLE.convert(coordinates.get(0), run), DOUBLE.convert(coordinates.get(1), run));
    }

    private static Fault at(String noun, int index, Fault fault) {
        return new Fault(noun + " " + index + ": " + fault.reason(), fault.hint());
    }

    /** Counts the edges that pass north of the point. */
    private static boolean isInside(Point point, List<Point> polygon, Run run) {
        run.budget().tick(polygon.size());
        boolean inside = false;
        Point previous = polygon.get(polygon.size() - 1);
        for (Point vertex : polygon) {
            if ((vertex.lon() > point.lon()) != (previous.lon() > point.lon())) {
                double rise = (previous.lat() - vertex.lat()) * (point.lon() - vertex.lon());
                inside ^= point.lat() < rise / (previous.lon() - vertex.lon()) + vertex.lat();
            }
            previous = vertex;
        }
        return inside;
    }

    private static boolean isValid(Run run, Value lat, Value lon) {
        return isWithin(lat, Point.LARGEST_LATITUDE, run) && isWithin(lon, Point.LARGEST_LONGITUDE, run);
    }

    private static boolean isWithin(Value value, int largest, Run run) {
        NumberValue number = Numbers.of(value, run.budget());
        return number != null && Math.abs(number.doubleValue()) <= largest;
    }
}
