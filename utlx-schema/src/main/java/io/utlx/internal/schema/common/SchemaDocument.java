package io.utlx.internal.schema.common;

import io.utlx.config.Format;
import io.utlx.config.Limits;
import io.utlx.internal.base.Fault;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.registry.Codecs;
import io.utlx.internal.validate.SchemaFiles;
import io.utlx.udm.Value;
import java.util.List;

/** A schema's file in JSON or YAML. */
public final class SchemaDocument {
    private final SchemaText file;
    private final Value root;
    private final Limits limits;

    public SchemaDocument(String path, SchemaFiles files) {
        this.file = SchemaText.read(path, files);
        this.limits = files.limits();
        boolean isJson = SchemaText.firstCharacter(file.text()) == '{' && !path.matches("(?i).*\\.ya?ml");
        this.root =
                file.parse(Codecs.reader(isJson ? Format.JSON : Format.YAML, Options.none(), Projection.ALL), limits);
    }

    public SchemaText file() {
        return file;
    }

    public Value root() {
        return root;
    }

    /** The line of the value that these keys and indexes lead to. */
    public long line(List<Object> steps) {
        return Math.max(1, new YamlPlaces(file.text(), limits).of(steps).line());
    }

    public Fault fault(List<Object> steps, String reason) {
        return file.fault(line(steps), reason);
    }
}
