package io.utlx.internal.check;

import io.utlx.internal.types.ObjectType;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.types.ValueType.ArrayOf;
import io.utlx.internal.types.ValueType.Arrow;
import io.utlx.internal.types.ValueType.Basic;
import io.utlx.internal.types.ValueType.Constant;
import io.utlx.internal.types.ValueType.ObjectOf;
import io.utlx.internal.types.ValueType.Repeated;
import io.utlx.internal.types.ValueType.Tuple;
import io.utlx.udm.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whether a value can be what a parameter of a built-in takes. In doubt it can. */
final class Fit {
    private Fit() {}

    /** An alternative of the argument that shows why it can never fit; null if it can, or is only ever null. */
    static @Nullable ValueType misfit(ValueType parameter, ValueType argument) {
        List<ValueType> options = Unions.present(argument);
        for (ValueType option : options) {
            if (allows(parameter, option)) {
                return null;
            }
        }
        return options.isEmpty() ? null : options.get(0);
    }

    /** Whether the parameter takes this alternative of an argument. */
    static boolean allows(ValueType parameter, ValueType option) {
        Sort sort = Sort.of(option);
        // What takes a string among other things mostly takes the text of any scalar.
        if (sort.isPlainScalar() && takesTextAmongScalars(parameter)) {
            return true;
        }
        for (ValueType wanted : Unions.options(parameter)) {
            if (sort == Sort.UNKNOWN || allows(wanted, option, sort)) {
                return true;
            }
        }
        return false;
    }

    private static boolean allows(ValueType wanted, ValueType option, Sort sort) {
        boolean element = sort == Sort.LEAF || sort == Sort.BRANCH || sort == Sort.REPEATED;
        if (wanted instanceof ArrayOf || wanted instanceof Tuple) {
            return element || sort == Sort.ARRAY || sort == Sort.TEXT;
        } else if (wanted instanceof ObjectOf || wanted instanceof ObjectType || wanted == Basic.ELEMENT) {
            return element || sort == Sort.OBJECT;
        } else if (wanted instanceof Arrow || wanted == Basic.FUNCTION) {
            return sort == Sort.FUNCTION;
        } else if (!(wanted instanceof Basic basic) || wanted == Basic.ANY) {
            return true;
        } else if (option instanceof Repeated repeated) {
            return misfit(wanted, repeated.element()) == null;
        } else {
            return !sort.isStructure() && allowsScalar(basic, option, sort);
        }
    }

    private static boolean allowsScalar(Basic wanted, ValueType option, Sort sort) {
        Sort wantedSort = Sort.of(wanted);
        if (wanted == Basic.NULL) {
            return false;
        } else if (wanted == Basic.SCALAR || sort == Sort.TEXT || sort == Sort.LEAF || sort == wantedSort) {
            return true;
        } else if (wanted == Basic.NUMBER) {
            return sort == Sort.STRING && !(option instanceof Constant constant && !hasDigit(constant.value()));
        }
        return (wanted == Basic.MOMENT || wantedSort == Sort.TEMPORAL)
                && (sort == Sort.STRING || sort == Sort.TEMPORAL);
    }

    private static boolean takesTextAmongScalars(ValueType parameter) {
        return Sort.STRING.isIn(parameter) && (Sort.BINARY.isIn(parameter) || Sort.NUMBER.isIn(parameter));
    }

    private static boolean hasDigit(Value text) {
        return text.text().chars().anyMatch(Character::isDigit);
    }

    /** Whether the parameter takes one scalar and nothing else. */
    static boolean takesOneScalar(ValueType parameter) {
        for (ValueType wanted : Unions.present(parameter)) {
            if (!Sort.of(wanted).isPlainScalar()) {
                return false;
            }
        }
        return true;
    }
}
