package io.utlx.internal.format.csv;

import io.utlx.internal.base.Shape;
import io.utlx.internal.format.Projection;
import io.utlx.internal.limit.InputMeter;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The columns of one input, which make objects of its rows. */
final class Header {
    private static final int CACHED_SHAPES = 16;

    private final String[] names;
    private final BitSet unnamed = new BitSet();
    /** The shape of the rows that fill no unnamed column. */
    private final Shape usual;

    private final Map<BitSet, Shape> unusual = new HashMap<>();

    Header(List<String> cells, Function<String[], Shape> sharedShape) {
        names = CsvText.uniqueNames(cells).toArray(new String[0]);
        for (int i = 0; i < names.length; i++) {
            unnamed.set(i, cells.get(i).isBlank());
        }
        usual = sharedShape.apply(namesWithout(unnamed));
    }

    int size() {
        return names.length;
    }

    /** For each column, whether the script can read it. */
    boolean[] reached(Projection projection) {
        boolean[] reached = new boolean[names.length];
        for (int i = 0; i < names.length; i++) {
            reached[i] = projection.member(names[i]) != null;
        }
        return reached;
    }

    /** The object for the scanner's row, with the given value for each empty cell. */
    ObjectValue object(RowScanner row, Value empty, InputMeter meter) {
        BitSet absent = absentFrom(row);
        Shape shape = unnamed.isEmpty() || absent.equals(unnamed) ? usual : shapeWithout(absent, meter);
        meter.countValues(shape.size() + 1L);
        Value[] values = new Value[shape.size()];
        for (int i = 0, column = 0; i < values.length; i++, column++) {
            column = values.length == names.length ? column : absent.nextClearBit(column);
            Value cell = row.cell(column);
            values[i] = cell != null ? cell : column < row.size() ? empty : Value.NULL;
        }
        return ObjectValue.wrap(shape, values, ObjectValue.Origin.READ);
    }

    private BitSet absentFrom(RowScanner row) {
        int first = unnamed.nextSetBit(0);
        if (first < 0 || first >= row.extent()) {
            return unnamed;
        }
        BitSet absent = (BitSet) unnamed.clone();
        for (int i = first; i >= 0 && i < row.extent(); i = unnamed.nextSetBit(i + 1)) {
            absent.set(i, row.cell(i) == null);
        }
        return absent;
    }

    private Shape shapeWithout(BitSet absent, InputMeter meter) {
        Shape shape = unusual.get(absent);
        if (shape == null) {
            if (unusual.size() == CACHED_SHAPES) {
                unusual.clear();
            }
            shape = Shape.of(namesWithout(absent));
            meter.countValues(shape.size());
            unusual.put(absent, shape);
        }
        return shape;
    }

    private String[] namesWithout(BitSet absent) {
        String[] kept = new String[names.length - absent.cardinality()];
        for (int i = 0, column = absent.nextClearBit(0); i < kept.length; column = absent.nextClearBit(column + 1)) {
            kept[i++] = names[column];
        }
        return kept;
    }
}
