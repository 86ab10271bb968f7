package io.utlx.internal.format.csv;

import io.utlx.internal.base.shape.Heading;
import io.utlx.internal.base.shape.Shape;
import io.utlx.internal.format.Projection;
import io.utlx.internal.limit.InputMeter;
import io.utlx.udm.ObjectInternals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/** The columns of an input, which make objects of its rows. Inputs with the same columns can share one. */
final class Header {
    private static final int CACHED_SHAPES = 16;

    private final Heading heading;
    private final String[] names;
    private final BitSet unnamed = new BitSet();
    /** The shape of the rows that fill no unnamed column. */
    private final Shape usual;

    /** Makes the header from its cells; it is closed if a step to any other column is an error. */
    Header(List<String> cells, boolean closed) {
        names = CsvText.uniqueNames(cells).toArray(new String[0]);
        for (int i = 0; i < names.length; i++) {
            unnamed.set(i, cells.get(i).isBlank());
        }
        heading = new Heading(cells, Shape.of(names), closed);
        usual = Shape.shared(namesWithout(unnamed)).with(heading);
    }

    Heading heading() {
        return heading;
    }

    int size() {
        return names.length;
    }

    /** For each column, whether the script can read it. */
    boolean[] reached(Projection projection) {
        boolean[] reached = new boolean[names.length];
        Arrays.fill(reached, projection.isAll());
        for (String name : projection.names()) {
            int column = heading.find(name);
            if (column >= 0) {
                reached[column] = true;
            }
        }
        return reached;
    }

    /**
     * The object for the scanner's row, with the given value for each empty cell.
     *
     * @param unusual the input's recent shapes of rows that fill an unnamed column
     */
    ObjectValue object(RowScanner row, Value empty, Map<BitSet, Shape> unusual, InputMeter meter) {
        BitSet absent = absentFrom(row);
        Shape shape = unnamed.isEmpty() || absent.equals(unnamed) ? usual : shapeWithout(absent, unusual, meter);
        meter.countValues(shape.size() + 1L);
        Value[] values = new Value[shape.size()];
        for (int i = 0, column = 0; i < values.length; i++, column++) {
            column = values.length == names.length ? column : absent.nextClearBit(column);
            Value cell = row.cell(column);
            values[i] = cell != null ? cell : column < row.size() ? empty : Value.NULL;
        }
        return ObjectInternals.wrap(shape, values, ObjectValue.Origin.READ);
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

    private Shape shapeWithout(BitSet absent, Map<BitSet, Shape> unusual, InputMeter meter) {
        Shape shape = unusual.get(absent);
        if (shape == null) {
            if (unusual.size() == CACHED_SHAPES) {
                unusual.clear();
            }
            shape = Shape.of(namesWithout(absent)).with(heading);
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
