package io.utlx.internal.stdlib.math;

import static io.utlx.internal.stdlib.declare.Types.DOUBLE;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.number.NumberText;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import java.util.function.DoubleUnaryOperator;

/** Angles. */
final class Trigonometry implements Topic {
    @Override
    public void declare(Catalog catalog) {
        unary(catalog, "sin", "radians", "The sine of an angle in radians.", "0.479", Math::sin);
        unary(catalog, "cos", "radians", "The cosine of an angle in radians.", "0.878", Math::cos);
        unary(catalog, "tan", "radians", "The tangent of an angle in radians.", "0.546", Math::tan);
        unary(
                catalog,
                "asin",
                "x",
                "The angle in radians whose sine is `x`, which must be from -1 to 1.",
                "0.524",
                x -> Math.asin(withinOne(x)));
        unary(
                catalog,
                "acos",
                "x",
                "The angle in radians whose cosine is `x`, which must be from -1 to 1.",
                "1.047",
                x -> Math.acos(withinOne(x)));
        unary(catalog, "atan", "x", "The angle in radians whose tangent is `x`.", "0.464", Math::atan);

        catalog.define("atan2", "The direction of the point (x, y) in radians, from -pi to pi. Mind that `y` is first.")
                .example("toDegrees(atan2(1, 0))", "90")
                .takes(DOUBLE.as("y"), DOUBLE.as("x"))
                .returns(DOUBLE, Math::atan2);

        unary(catalog, "sinh", "x", "The hyperbolic sine of `x`.", "0.521", Math::sinh);
        unary(catalog, "cosh", "x", "The hyperbolic cosine of `x`.", "1.128", Math::cosh);
        unary(catalog, "tanh", "x", "The hyperbolic tangent of `x`.", "0.462", Math::tanh);
        unary(catalog, "toDegrees", "radians", "The angle in degrees. Full turns are kept.", "28.648", Math::toDegrees);
        unary(catalog, "toRadians", "degrees", "The angle in radians. Full turns are kept.", "0.009", Math::toRadians);

        catalog.define("pi", "Half a turn in radians, 3.141592653589793.")
                .example("toDegrees(pi())", "180")
                .takes()
                .returns(DOUBLE, () -> Math.PI);
    }

    private static void unary(
            Catalog catalog,
            String name,
            String parameter,
            String description,
            String resultForHalf,
            DoubleUnaryOperator function) {
        catalog.define(name, description)
                .example("round(" + name + "(0.5), 3)", resultForHalf)
                .takes(DOUBLE.as(parameter))
                .returns(DOUBLE, function::applyAsDouble);
    }

    private static double withinOne(double x) {
        if (Math.abs(x) > 1) {
            throw new Fault("A sine or cosine is from -1 to 1, but this is " + NumberText.of(x));
        }
        return x;
    }
}
