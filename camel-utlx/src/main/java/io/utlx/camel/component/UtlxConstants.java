package io.utlx.camel.component;

import org.apache.camel.spi.Metadata;

/** The headers that a {@code utlx:} endpoint reads. */
public final class UtlxConstants {
    /** The text of a script to run in place of the endpoint's. */
    @Metadata(
            description = "The text of a script to run in place of the endpoint's. Needs allowTemplateFromHeader.",
            javaType = "String")
    public static final String UTLX_SCRIPT = "CamelUtlxScript";

    /** The location of a script to run in place of the endpoint's. */
    @Metadata(
            description = "The location of a script to run in place of the endpoint's. Needs allowTemplateFromHeader.",
            javaType = "String")
    public static final String UTLX_RESOURCE_URI = "CamelUtlxResourceUri";

    private UtlxConstants() {}
}
