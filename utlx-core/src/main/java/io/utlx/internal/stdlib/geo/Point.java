package io.utlx.internal.stdlib.geo;

import static io.utlx.internal.stdlib.declare.Types.ARRAY;
import static io.utlx.internal.stdlib.declare.Types.DOUBLE;
import static java.lang.StrictMath.asin;
import static java.lang.StrictMath.atan2;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sqrt;
import static java.lang.StrictMath.toDegrees;
import static java.lang.StrictMath.toRadians;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.ArrayValue;

/** A place on a sphere, in degrees. {@link StrictMath} gives the same digits on every machine. */
record Point(double lat, double lon) {
    static final int LARGEST_LATITUDE = 90;
    static final int LARGEST_LONGITUDE = 180;

    static final Type<Double> LATITUDE = degrees("a latitude", -LARGEST_LATITUDE, LARGEST_LATITUDE);
    static final Type<Double> LONGITUDE = degrees("a longitude", -LARGEST_LONGITUDE, LARGEST_LONGITUDE);

    /** An array of exactly two elements of any type. */
    static final Type<ArrayValue> PAIR = ARRAY.named("[lat, lon]").prepared(Point::pair);

    /** A pair that is in range. */
    static final Type<Point> POINT = new Type<>(
            "[lat, lon]",
            (value, run) -> {
                ArrayValue pair = PAIR.convert(value, run);
                return new Point(LATITUDE.convert(pair.get(0), run), LONGITUDE.convert(pair.get(1), run));
            },
            (point, run) -> ARRAY.wrap(ArrayValue.of(DOUBLE.wrap(point.lat, run), DOUBLE.wrap(point.lon, run)), run));

    /** A number within a range, both ends included. */
    static Type<Double> degrees(String what, int least, int most) {
        return Type.parameter("number", (value, run) -> {
            double degrees = DOUBLE.convert(value, run);
            if (degrees < least || degrees > most) {
                throw Type.mismatch(what + " from " + least + " to " + most, value);
            }
            return degrees;
        });
    }

    /** The haversine distance, on a sphere of this radius. */
    double distanceTo(Point other, double radius) {
        double north = sin(toRadians(other.lat - lat) / 2);
        double east = sin(toRadians(other.lon - lon) / 2);
        // Rounding can take it just above 1 for opposite points.
        double haversine = Math.min(1, north * north + cos(toRadians(lat)) * cos(toRadians(other.lat)) * (east * east));
        return radius * (2 * atan2(sqrt(haversine), sqrt(1 - haversine)));
    }

    double bearingTo(Point other) {
        double from = toRadians(lat);
        double to = toRadians(other.lat);
        double east = toRadians(other.lon - lon);
        double angle = atan2(sin(east) * cos(to), cos(from) * sin(to) - sin(from) * cos(to) * cos(east));
        return (toDegrees(angle) + 360) % 360;
    }

    Point midpointTo(Point other) {
        double from = toRadians(lat);
        double to = toRadians(other.lat);
        double east = toRadians(other.lon - lon);
        double x = cos(from) + cos(to) * cos(east);
        double y = cos(to) * sin(east);
        return ofRadians(atan2(sin(from) + sin(to), sqrt(x * x + y * y)), toRadians(lon) + atan2(y, x));
    }

    /** Where one gets to by setting out on the bearing, for an arc of so many radians. */
    Point travel(double arc, double bearing) {
        double from = toRadians(lat);
        double course = toRadians(bearing);
        double to = asin(Math.max(-1, Math.min(1, sin(from) * cos(arc) + cos(from) * sin(arc) * cos(course))));
        // The usual formula has cos(from) as a factor of both sides, and so loses the direction at a pole.
        double east = atan2(sin(course) * sin(arc), cos(from) * cos(arc) - sin(from) * sin(arc) * cos(course));
        return ofRadians(to, toRadians(lon) + east);
    }

    private static Point ofRadians(double lat, double lon) {
        double degrees = toDegrees(lon);
        return new Point(
                toDegrees(lat),
                Math.abs(degrees) > LARGEST_LONGITUDE ? degrees - Math.copySign(360, degrees) : degrees);
    }

    private static ArrayValue pair(ArrayValue array) {
        if (array.size() != 2) {
            throw new Fault("Expected a point as [lat, lon], but got " + Wording.count(array.size(), "element"));
        }
        return array;
    }
}
