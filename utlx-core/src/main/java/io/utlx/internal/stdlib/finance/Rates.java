package io.utlx.internal.stdlib.finance;

import static io.utlx.internal.stdlib.declare.Types.NUMBER;
import static io.utlx.internal.syntax.Operator.DIVIDE;
import static io.utlx.internal.syntax.Operator.MINUS;
import static io.utlx.internal.syntax.Operator.PLUS;
import static io.utlx.internal.syntax.Operator.POWER;
import static io.utlx.internal.syntax.Operator.TIMES;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Arithmetic;
import io.utlx.internal.eval.Run;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.NumberValue;
import java.math.BigDecimal;

/** Tax, discounts and interest. They compute as the operators do, and so exactly in decimal mode. */
final class Rates implements Topic {
    private static final NumberValue ONE = NumberValue.of(1);

    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "calculateTax",
                        "The tax on an amount, `amount * rate`. In all these functions a rate of 0.25 is 25%, nothing"
                                + " is rounded (see `roundToCents`), and decimal mode computes exactly.")
                .example("calculateTax(80, 0.25)", "20")
                .takes(NUMBER.as("amount"), NUMBER.as("rate"))
                .computes(NUMBER, (run, amount, rate) -> times(amount, rate, run));

        catalog.define("addTax", "The gross amount for a net one, `amount * (1 + rate)`.")
                .example("addTax(80, 0.25)", "100")
                .takes(NUMBER.as("amount"), NUMBER.as("rate"))
                .computes(NUMBER, (run, amount, rate) -> times(amount, factor(rate, run), run));

        catalog.define("removeTax", "The net amount for a gross one, `total / (1 + rate)`.")
                .example("removeTax(100, 0.25)", "80")
                .takes(NUMBER.as("total"), NUMBER.as("rate"))
                .computes(NUMBER, (run, total, rate) -> Arithmetic.apply(DIVIDE, total, factor(rate, run), run));

        catalog.define(
                        "calculateDiscount",
                        "What is left to pay after a discount, `price * (1 - rate)`. The rate must be from 0 to 1.")
                .example("calculateDiscount(40, 0.25)", "30")
                .takes(NUMBER.as("price"), NUMBER.as("rate"))
                .computes(NUMBER, Rates::discounted);

        catalog.define("simpleInterest", "The interest without the principal, `principal * rate * time`.")
                .example("simpleInterest(1000, 0.05, 2)", "100")
                .takes(NUMBER.as("principal"), NUMBER.as("rate"), NUMBER.as("time"))
                .computes(NUMBER, (run, principal, rate, time) -> times(times(principal, rate, run), time, run));

        catalog.define(
                        "compoundInterest",
                        "The principal with its interest after that many years, if interest is added `timesPerYear`"
                                + " times a year, by default once. In decimal mode the growth keeps 34 digits"
                                + " where it is too long to be exact, as with `**`, or where the rate for a period is"
                                + " a division that does not end.")
                .example("roundToCents(compoundInterest(1000, 0.06, 1, 12))", "1061.68")
                .takes(
                        NUMBER.as("principal"),
                        NUMBER.as("yearlyRate"),
                        NUMBER.as("years"),
                        NUMBER.optional("timesPerYear", ONE))
                .computes(NUMBER, Rates::compounded);

        catalog.define("futureValue", "What an amount grows to, `amount * (1 + rate) ** periods`.")
                .example("futureValue(64, 0.25, 2)", "100")
                .takes(NUMBER.as("amount"), NUMBER.as("rate"), NUMBER.as("periods"))
                .computes(NUMBER, (run, amount, rate, periods) -> times(amount, growth(rate, periods, run), run));

        catalog.define("presentValue", "What a future amount is worth today, `amount / (1 + rate) ** periods`.")
                .example("presentValue(100, 0.25, 2)", "64")
                .takes(NUMBER.as("amount"), NUMBER.as("rate"), NUMBER.as("periods"))
                .computes(
                        NUMBER,
                        (run, amount, rate, periods) ->
                                Arithmetic.apply(DIVIDE, amount, growth(rate, periods, run), run));
    }

    private static NumberValue times(NumberValue a, NumberValue b, Run run) {
        return Arithmetic.apply(TIMES, a, b, run);
    }

    private static NumberValue factor(NumberValue rate, Run run) {
        return Arithmetic.apply(PLUS, ONE, rate, run);
    }

    private static NumberValue growth(NumberValue rate, NumberValue periods, Run run) {
        return Arithmetic.apply(POWER, factor(rate, run), periods, run);
    }

    private static NumberValue discounted(Run run, NumberValue price, NumberValue rate) {
        if (rate.decimalValue().signum() < 0 || rate.compareTo(ONE) > 0) {
            throw new Fault("A discount rate is from 0 to 1, but this is " + rate, "write 25 percent as 0.25");
        }
        return times(price, Arithmetic.apply(MINUS, ONE, rate, run), run);
    }

    private static NumberValue compounded(
            Run run, NumberValue principal, NumberValue yearlyRate, NumberValue years, NumberValue timesPerYear) {
        NumberValue rate = Arithmetic.apply(DIVIDE, yearlyRate, timesPerYear, run);
        NumberValue periods = times(timesPerYear, years, run);
        boolean isRounded = run.isDecimal() && times(rate, timesPerYear, run).compareTo(yearlyRate) != 0;
        NumberValue growth =
                isRounded && periods.isLong() ? roundedGrowth(rate, periods, run) : growth(rate, periods, run);
        return times(principal, growth, run);
    }

    /** The exact power of a rounded rate would have 34 digits for each period, and only the first 34 mean anything. */
    private static NumberValue roundedGrowth(NumberValue rate, NumberValue periods, Run run) {
        BigDecimal factor = factor(rate, run).decimalValue();
        if (factor.signum() == 0) {
            return growth(rate, periods, run);
        }
        return NumberValue.of(Arithmetic.roundedPower(factor, periods.decimalValue(), run.budget()));
    }
}
