package io.utlx.internal.stdlib.tree;

import io.utlx.internal.eval.Navigation;
import io.utlx.internal.eval.Texts;
import io.utlx.internal.eval.Views;
import io.utlx.internal.eval.edit.MemberKeys;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Sizes;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Kind;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The members of objects and XML elements, as the array, object and type functions share them. */
public final class Members {
    private Members() {}

    /** What {@code target[name]} gives, or Java's null if the target has no such member, or none at all. */
    public static @Nullable Value find(Value target, String name, Budget budget) {
        if (!Views.isObjectLike(target)) {
            return null;
        }
        Value member = Navigation.member(target, name, true, budget);
        boolean absent = member == null || (member.isNull() && !(member instanceof XmlElement));
        boolean isNull = absent
                && target instanceof ObjectValue object
                && MemberKeys.of(object, name).stream().anyMatch(object::has);
        return !absent || isNull ? member : null;
    }

    /** The text of a value as the key of a new member, charged for unless it is a string already. */
    public static String key(Value value, Budget budget) {
        String key = Texts.of(value, budget);
        budget.tick(1 + (key.length() >> 4));
        budget.charge(value.kind() == Kind.STRING ? 0 : Sizes.ofText(key.length()));
        return key;
    }

    /** The values, in order. */
    public static List<Value> values(ObjectValue object) {
        return IntStream.range(0, object.size()).mapToObj(object::value).toList();
    }

    /** A {@code [key, value]} pair for each member; the caller charges for the list. */
    public static List<Value> pairs(ObjectValue object, Budget budget) {
        List<Value> pairs = new ArrayList<>(object.size());
        for (int i = 0; i < object.size(); i++) {
            pairs.add(budget.charge(ArrayValue.of(StringValue.of(object.key(i)), object.value(i))));
        }
        return pairs;
    }
}
