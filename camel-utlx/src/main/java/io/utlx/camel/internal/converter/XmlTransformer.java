package io.utlx.camel.internal.converter;

import org.apache.camel.spi.DataTypeTransformer;

/** The data type {@code utlx:xml}. */
@DataTypeTransformer(name = "utlx:xml", description = "Writes a JSON, CSV, YAML or Java body as XML")
public final class XmlTransformer extends FormatTransformer {}
