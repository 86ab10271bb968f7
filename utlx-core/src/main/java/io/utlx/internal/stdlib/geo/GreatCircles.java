package io.utlx.internal.stdlib.geo;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.DOUBLE;
import static io.utlx.internal.stdlib.declare.Types.STRING;
import static io.utlx.internal.stdlib.geo.Point.LATITUDE;
import static io.utlx.internal.stdlib.geo.Point.LONGITUDE;
import static io.utlx.internal.stdlib.geo.Point.POINT;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Run;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Declaration;
import io.utlx.internal.stdlib.declare.Parameter;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.Value;
import java.util.Locale;
import java.util.function.BiFunction;

/** Distances and directions on the earth, taken as a sphere. */
final class GreatCircles implements Topic {
    private static final double EARTH_KILOMETERS = 6371;
    private static final String AS_PAIRS = "The same, with each point as `[lat, lon]`.";

    /** A unit, as the earth's radius in it. */
    private static final Type<Double> UNIT = STRING.prepared(GreatCircles::earthRadius);

    private static final Parameter<Double> OPTIONAL_UNIT = UNIT.optional("unit", EARTH_KILOMETERS);
    private static final Type<Double> BEARING = Point.degrees("a bearing", 0, 360);

    @Override
    public void declare(Catalog catalog) {
        declareDistance(catalog);

        ofTwoPoints(
                DOUBLE,
                Point::bearingTo,
                catalog.define(
                                "bearing",
                                "The direction in which the shortest way from the first point to the second sets"
                                        + " out, in degrees clockwise from north: at least 0, and below 360.")
                        .alias("geoBearing")
                        .example("bearing(0, 0, 0, 10)", "90"),
                catalog.define("bearing", AS_PAIRS).alias("geoBearing").example("bearing([10, 0], [0, 0])", "180"));

        ofTwoPoints(
                POINT,
                Point::midpointTo,
                catalog.define("midpoint", "The point halfway along the shortest way between two points.")
                        .alias("geoMidpoint")
                        .example("midpoint(0, 0, 0, 90)", "[0, 45]"),
                catalog.define("midpoint", AS_PAIRS)
                        .alias("geoMidpoint")
                        .example("midpoint([0, 0], [0, -90])", "[0, -45]"));

        declareDestination(catalog);
        declareCircle(catalog);
    }

    private static void declareDistance(Catalog catalog) {
        catalog.define("distance", """
                        The shortest distance between two points over the earth, by the haversine formula and not \
                        rounded. `unit`, in any letter case, is `km` or `kilometers` (the default; the earth's radius \
                        is taken as 6371), `m` or `meters` (6371000), `mi` or `miles` (3959), or `nm` or `nautical` \
                        (3440).

                        Coordinates are in degrees, the latitude first, as numbers or numeric text. A latitude beyond \
                        ±90, a longitude beyond ±180 and any other unit are errors, here and in `bearing`, \
                        `midpoint`, `destinationPoint` and `isPointInCircle`.""")
                .alias("geoDistance")
                .example("distance(0, 0, 0, 1)", "111.19492664455873")
                .takes(
                        LATITUDE.as("lat1"),
                        LONGITUDE.as("lon1"),
                        LATITUDE.as("lat2"),
                        LONGITUDE.as("lon2"),
                        OPTIONAL_UNIT)
                .returns(
                        DOUBLE,
                        (lat1, lon1, lat2, lon2, unit) ->
                                new Point(lat1, lon1).distanceTo(new Point(lat2, lon2), unit));

        catalog.define("distance", AS_PAIRS)
                .alias("geoDistance")
                .example("distance([52.52, 13.40], [48.86, 2.35], 'mi') < 550", "true")
                .takes(POINT.as("from"), POINT.as("to"), OPTIONAL_UNIT)
                .returns(DOUBLE, Point::distanceTo);
    }

    private static void declareDestination(Catalog catalog) {
        catalog.define("destinationPoint", """
                        The point reached after `distance` kilometers on the great circle that leaves `start` on \
                        `bearing`, in degrees clockwise from north. A bearing outside 0 to 360 is an error.""")
                .alias("geoDestination")
                .example("destinationPoint([0, 0], 111.19492664455873, 0)", "[1, 0]")
                .takes(POINT.as("start"), DOUBLE.as("distance"), BEARING.as("bearing"))
                .returns(POINT, (start, distance, bearing) -> start.travel(distance / EARTH_KILOMETERS, bearing));

        catalog.define("destinationPoint", """
                        The same, as `(start, distance, bearing, unit)` with a unit of the function `distance`, or as \
                        `(lat, lon, distance, bearing)`.""")
                .alias("geoDestination")
                .example("destinationPoint([0, 0], 60, 90, 'nm')[1] > 0.99", "true")
                .takes(
                        ANY.named("[lat, lon] | number").as("startOrLat"),
                        ANY.named("number").as("distanceOrLon"),
                        ANY.named("number").as("bearingOrDistance"),
                        ANY.named("string | number").as("unitOrBearing"))
                .computes(POINT, GreatCircles::destination);

        catalog.define("destinationPoint", "The same, with separate coordinates and a unit.")
                .alias("geoDestination")
                .example("destinationPoint(0, 0, 500, 180, 'm')[0] < 0", "true")
                .takes(
                        LATITUDE.as("lat"),
                        LONGITUDE.as("lon"),
                        DOUBLE.as("distance"),
                        BEARING.as("bearing"),
                        UNIT.as("unit"))
                .returns(
                        POINT,
                        (lat, lon, distance, bearing, unit) -> new Point(lat, lon).travel(distance / unit, bearing));
    }

    private static void declareCircle(Catalog catalog) {
        Parameter<Double> radius = DOUBLE.prepared(GreatCircles::notNegative).as("radius");
        catalog.define("isPointInCircle", """
                        Whether the `distance` from the point to the center is at most `radius`, in the same `unit` \
                        (kilometers by default). A negative radius is an error.""")
                .alias("inCircle")
                .example("isPointInCircle(52.52, 13.40, 52.39, 13.06, 30)", "true")
                .takes(
                        LATITUDE.as("lat"),
                        LONGITUDE.as("lon"),
                        LATITUDE.as("centerLat"),
                        LONGITUDE.as("centerLon"),
                        radius,
                        OPTIONAL_UNIT)
                .returns(
                        BOOLEAN,
                        (lat, lon, centerLat, centerLon, most, unit) ->
                                new Point(lat, lon).distanceTo(new Point(centerLat, centerLon), unit) <= most);

        catalog.define("isPointInCircle", AS_PAIRS)
                .alias("inCircle")
                .example("isPointInCircle([52.52, 13.40], [52.39, 13.06], 500, 'm')", "false")
                .takes(POINT.as("point"), POINT.as("center"), radius, OPTIONAL_UNIT)
                .returns(BOOLEAN, (point, center, most, unit) -> point.distanceTo(center, unit) <= most);
    }

    private static <R> void ofTwoPoints(
            Type<R> result, BiFunction<Point, Point, R> body, Declaration ofNumbers, Declaration ofPairs) {
        ofNumbers
                .takes(LATITUDE.as("lat1"), LONGITUDE.as("lon1"), LATITUDE.as("lat2"), LONGITUDE.as("lon2"))
                .returns(result, (lat1, lon1, lat2, lon2) -> body.apply(new Point(lat1, lon1), new Point(lat2, lon2)));
        ofPairs.takes(POINT.as("from"), POINT.as("to")).returns(result, body::apply);
    }

    /** Two forms have four arguments, and the first argument tells them apart. */
    private static Point destination(Run run, Value first, Value second, Value third, Value fourth) {
        if (first instanceof ArrayValue) {
            return POINT.convert(first, run)
                    .travel(DOUBLE.convert(second, run) / UNIT.convert(fourth, run), BEARING.convert(third, run));
        }
        return new Point(LATITUDE.convert(first, run), LONGITUDE.convert(second, run))
                .travel(DOUBLE.convert(third, run) / EARTH_KILOMETERS, BEARING.convert(fourth, run));
    }

    private static double earthRadius(String unit) {
        return switch (unit.toLowerCase(Locale.ROOT)) {
            case "km", "kilometers" -> EARTH_KILOMETERS;
            case "m", "meters" -> EARTH_KILOMETERS * 1000;
            case "mi", "miles" -> 3959;
            case "nm", "nautical" -> 3440;
            default -> throw new Fault("Unknown unit " + Wording.quote(unit), "the units are km, m, mi and nm");
        };
    }

    private static double notNegative(double radius) {
        if (radius < 0) {
            throw Type.mismatch("a radius of 0 or more", NumberValue.of(radius));
        }
        return radius;
    }
}
