package io.utlx.camel.internal.converter;

import org.apache.camel.spi.DataTypeTransformer;

/** The data type {@code utlx:json}. */
@DataTypeTransformer(name = "utlx:json", description = "Writes an XML, CSV, YAML or Java body as JSON")
public final class JsonTransformer extends FormatTransformer {}
