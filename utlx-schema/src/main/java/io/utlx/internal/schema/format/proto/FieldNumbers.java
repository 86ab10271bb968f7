package io.utlx.internal.schema.format.proto;

import io.utlx.internal.schema.usdl.Conversion;
import io.utlx.internal.schema.usdl.Definition;
import io.utlx.internal.schema.usdl.Definition.Structure;
import io.utlx.internal.schema.usdl.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks the numbers that the fields of a message have, and gives the others theirs. */
final class FieldNumbers {
    private static final Definition.Range INTERNAL = new Definition.Range(19_000, 19_999);

    private FieldNumbers() {}

    /** The number of each field, in their order. */
    static int[] of(List<Field> fields, Structure message, Conversion conversion) {
        Map<Integer, Field> taken = new HashMap<>();
        for (Field field : fields) {
            if (field.number != null) {
                check(field, field.number, taken.putIfAbsent(field.number, field), message, conversion);
            }
        }
        int[] numbers = new int[fields.size()];
        int free = 1;
        for (int i = 0; i < numbers.length; i++) {
            Field field = fields.get(i);
            if (field.number != null) {
                numbers[i] = field.number;
                continue;
            }
            free = Math.max(free, i + 1);
            while (taken.containsKey(free) || blocking(free, message, conversion) != null) {
                Definition.Range range = blocking(free, message, conversion);
                free = (range == null ? free : Math.min(range.to(), ProtoCodec.LAST_NUMBER)) + 1;
                if (free > ProtoCodec.LAST_NUMBER) {
                    throw Conversion.error(field.path, "no field number is free");
                }
            }
            numbers[i] = free++;
        }
        return numbers;
    }

    private static void check(
            Field field, int number, @Nullable Field other, Structure message, Conversion conversion) {
        String place = field.path + ".%fieldNumber";
        if (number < 1 || number > ProtoCodec.LAST_NUMBER) {
            throw Conversion.error(place, "a field number is from 1 to " + ProtoCodec.LAST_NUMBER + ", not " + number);
        }
        Definition.Range range = blocking(number, message, conversion);
        if (range != null) {
            throw Conversion.error(
                    place,
                    "the field number " + number + " is reserved"
                            + (range.equals(INTERNAL) ? ", as are all from 19000 to 19999" : ""));
        }
        if (other != null) {
            throw Conversion.error(place, "the field number " + number + " is used twice, also by " + other.name);
        }
    }

    private static Definition.@Nullable Range blocking(int number, Structure message, Conversion conversion) {
        conversion.budget().tick(message.reserved.size());
        return Stream.concat(Stream.of(INTERNAL), message.reserved.stream())
                .filter(range -> range.from() <= number && number <= range.to())
                .findFirst()
                .orElse(null);
    }
}
