package io.utlx.internal.schema.common;

import io.utlx.config.Format;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.Source;
import io.utlx.internal.format.csv.CsvCodec;
import io.utlx.internal.format.csv.TableWatcher;
import io.utlx.internal.format.registry.Codecs;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.validate.Validator;
import io.utlx.internal.validate.Violations;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Value;
import java.io.IOException;

/** A validator of CSV, which the reader shows each row. */
public abstract class TableValidator implements Validator {
    private final DocumentReader ownReader;

    protected TableValidator(Options options) {
        this.ownReader = Codecs.reader(Format.CSV, options, Projection.ALL);
    }

    /** The watcher of one table. */
    protected abstract TableWatcher watcher(Violations violations, Budget budget);

    @Override
    public Value read(DocumentReader reader, Source source, Violations violations, boolean typed) throws IOException {
        return reader.read(streamed(source, violations, typed));
    }

    @Override
    public Source streamed(Source source, Violations violations, boolean typed) {
        return source.watchedBy(watcher(violations, source.budget()));
    }

    @Override
    public void check(Source source, Violations violations) throws IOException {
        CsvCodec.scan(ownReader, streamed(source, violations, false));
    }

    @Override
    public void check(Value value, Budget budget, Violations violations) {
        TableWatcher watcher = watcher(violations, budget);
        for (Value row : value instanceof ArrayValue rows ? rows : ArrayValue.of(value)) {
            watcher.row(row, 0);
        }
        watcher.end();
    }
}
