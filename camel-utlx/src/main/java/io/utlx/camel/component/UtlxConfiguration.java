package io.utlx.camel.component;

import io.utlx.camel.UtlxOptions;
import org.apache.camel.spi.UriParam;
import org.apache.camel.spi.UriParams;
import org.jspecify.annotations.Nullable;

/** The options of an endpoint, which starts with a copy of the component's. */
@UriParams
public class UtlxConfiguration extends UtlxOptions {
    @UriParam
    private @Nullable String source;

    @UriParam
    private @Nullable String resultType;

    @UriParam
    private boolean batch;

    @UriParam(defaultValue = "true")
    private boolean failOnNullBody = true;

    @UriParam(label = "security")
    private boolean allowTemplateFromHeader;

    @Override
    public UtlxConfiguration copy() {
        return (UtlxConfiguration) super.copy();
    }

    public @Nullable String getSource() {
        return source;
    }

    /** Where the first input is, if not in the body: header:NAME, property:NAME, variable:NAME or a variable name. */
    public void setSource(@Nullable String source) {
        this.source = source;
    }

    public @Nullable String getResultType() {
        return resultType;
    }

    /** The type of the new body: String, bytes, InputStream, Map, List, JsonNode, DOM, or the name of a class. */
    public void setResultType(@Nullable String resultType) {
        this.resultType = resultType;
    }

    public boolean isBatch() {
        return batch;
    }

    /** Whether the first input is a list of documents as strings or bytes, which the script reads as an array. */
    public void setBatch(boolean batch) {
        this.batch = batch;
    }

    public boolean isFailOnNullBody() {
        return failOnNullBody;
    }

    /** Whether it is an error if the script reads its first input and there is none. If not, that input is null. */
    public void setFailOnNullBody(boolean failOnNullBody) {
        this.failOnNullBody = failOnNullBody;
    }

    public boolean isAllowTemplateFromHeader() {
        return allowTemplateFromHeader;
    }

    /** Whether a message may bring its own script, in the header CamelUtlxScript or CamelUtlxResourceUri. */
    public void setAllowTemplateFromHeader(boolean allowTemplateFromHeader) {
        this.allowTemplateFromHeader = allowTemplateFromHeader;
    }
}
