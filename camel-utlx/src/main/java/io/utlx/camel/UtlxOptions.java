package io.utlx.camel;

import io.utlx.config.Dialect;
import io.utlx.config.Format;
import io.utlx.config.Limits;
import io.utlx.config.NumberMode;
import io.utlx.config.ValidationPolicy;
import io.utlx.internal.base.Internal;
import io.utlx.internal.dialect.Rule;
import java.time.Duration;
import java.util.Optional;
import org.apache.camel.spi.Configurer;
import org.apache.camel.spi.UriParam;
import org.apache.camel.spi.UriParams;
import org.jspecify.annotations.Nullable;

/** How scripts are compiled and what they may use: the options that the component and the language share. */
@UriParams
@Configurer
public class UtlxOptions implements Cloneable {
    @UriParam(defaultValue = "standard", enums = "standard,strict,reference")
    private Dialect dialect = Dialect.STANDARD;

    @UriParam(enums = "double,decimal")
    private @Nullable NumberMode numbers;

    @UriParam(enums = "auto,json,jsonl,xml,csv,yaml,odata,text,binary,java")
    private @Nullable Format inputFormat;

    @UriParam(enums = "json,jsonl,xml,csv,yaml,odata,text,binary,java")
    private @Nullable Format outputFormat;

    @UriParam
    private @Nullable Boolean pretty;

    @UriParam(enums = "strict,warn,skip,off")
    private @Nullable ValidationPolicy validationPolicy;

    @UriParam(label = "advanced")
    private @Nullable Object objectMapper;

    @UriParam(label = "security")
    private boolean allowContextMapAll;

    @UriParam(label = "security")
    private boolean allowHostAccess;

    @UriParam(label = "limits")
    private @Nullable Long maxInputBytes;

    @UriParam(label = "limits")
    private @Nullable Long maxInputValues;

    @UriParam(label = "limits", defaultValue = "1000")
    private int maxDepth = Limits.defaults().maxDepth();

    @UriParam(label = "limits", defaultValue = "1000")
    private int maxNumberDigits = Limits.defaults().maxNumberDigits();

    @UriParam(label = "limits", defaultValue = "10000")
    private int maxNumberExponent = Limits.defaults().maxNumberExponent();

    @UriParam(label = "limits", defaultValue = "100000")
    private int maxEntityExpansions = Limits.defaults().maxEntityExpansions();

    @UriParam(label = "limits", defaultValue = "1000")
    private int maxRecursion = Limits.defaults().maxRecursion();

    @UriParam(label = "limits")
    private @Nullable Long maxBuiltBytes;

    @UriParam(label = "limits", defaultValue = "16000000000")
    private long maxSpoolBytes = Limits.defaults().maxSpoolBytes();

    @UriParam(label = "limits", defaultValue = "60s")
    private Duration timeout = Limits.defaults().timeout();

    /** A copy that can be changed without changing these options. */
    public UtlxOptions copy() {
        try {
            return (UtlxOptions) clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    public Dialect getDialect() {
        return dialect;
    }

    /** The dialect of scripts whose header names none. */
    public void setDialect(Dialect dialect) {
        this.dialect = dialect;
    }

    public NumberMode getNumbers() {
        return chosenNumbers().orElse(Rule.defaultNumbers(dialect));
    }

    /** The arithmetic, if one was set; otherwise each script's dialect decides. */
    @Internal
    public Optional<NumberMode> chosenNumbers() {
        return Optional.ofNullable(numbers);
    }

    /** The arithmetic of scripts whose header names none. The default is decimal in the strict dialect, else double. */
    public void setNumbers(NumberMode numbers) {
        this.numbers = numbers;
    }

    public @Nullable Format getInputFormat() {
        return inputFormat;
    }

    /** The format of the first input, whatever the header of the script says. */
    public void setInputFormat(@Nullable Format inputFormat) {
        this.inputFormat = inputFormat;
    }

    public @Nullable Format getOutputFormat() {
        return outputFormat;
    }

    /** The format of the output, whatever the header of the script says. */
    public void setOutputFormat(@Nullable Format outputFormat) {
        this.outputFormat = outputFormat;
    }

    public @Nullable Boolean getPretty() {
        return pretty;
    }

    /** Whether the output is indented, whatever the header of the script says. */
    public void setPretty(@Nullable Boolean pretty) {
        this.pretty = pretty;
    }

    public @Nullable ValidationPolicy getValidationPolicy() {
        return validationPolicy;
    }

    /** What becomes of a message that does not match its schema, whatever the header of the script says. */
    public void setValidationPolicy(@Nullable ValidationPolicy validationPolicy) {
        this.validationPolicy = validationPolicy;
    }

    public @Nullable Object getObjectMapper() {
        return objectMapper;
    }

    /** The ObjectMapper, of Jackson 2 or 3, that reads beans and binds results to them, or its name in the registry. */
    public void setObjectMapper(@Nullable Object objectMapper) {
        this.objectMapper = objectMapper;
    }

    public boolean isAllowContextMapAll() {
        return allowContextMapAll;
    }

    /** Whether scripts may read the properties of the exchange. */
    public void setAllowContextMapAll(boolean allowContextMapAll) {
        this.allowContextMapAll = allowContextMapAll;
    }

    public boolean isAllowHostAccess() {
        return allowHostAccess;
    }

    /** Whether scripts may read environment variables, system properties and facts of the JVM. */
    public void setAllowHostAccess(boolean allowHostAccess) {
        this.allowHostAccess = allowHostAccess;
    }

    public @Nullable Long getMaxInputBytes() {
        return maxInputBytes;
    }

    /** The size of a document in memory, or of one streamed record. By default an eighth of the heap. */
    public void setMaxInputBytes(@Nullable Long maxInputBytes) {
        this.maxInputBytes = maxInputBytes;
    }

    public @Nullable Long getMaxInputValues() {
        return maxInputValues;
    }

    /** The number of values in such a document or record. By default one per 112 bytes of heap. */
    public void setMaxInputValues(@Nullable Long maxInputValues) {
        this.maxInputValues = maxInputValues;
    }

    public int getMaxDepth() {
        return maxDepth;
    }

    /** How deep scripts, inputs and results nest. */
    public void setMaxDepth(int maxDepth) {
        this.maxDepth = maxDepth;
    }

    public int getMaxNumberDigits() {
        return maxNumberDigits;
    }

    /** The digits of a number that is read or computed. */
    public void setMaxNumberDigits(int maxNumberDigits) {
        this.maxNumberDigits = maxNumberDigits;
    }

    public int getMaxNumberExponent() {
        return maxNumberExponent;
    }

    /** The decimal exponent, up or down, of a number that is read or computed. */
    public void setMaxNumberExponent(int maxNumberExponent) {
        this.maxNumberExponent = maxNumberExponent;
    }

    public int getMaxEntityExpansions() {
        return maxEntityExpansions;
    }

    /** How many entity references one XML document may expand. */
    public void setMaxEntityExpansions(int maxEntityExpansions) {
        this.maxEntityExpansions = maxEntityExpansions;
    }

    public int getMaxRecursion() {
        return maxRecursion;
    }

    /** How deep function calls nest. */
    public void setMaxRecursion(int maxRecursion) {
        this.maxRecursion = maxRecursion;
    }

    public @Nullable Long getMaxBuiltBytes() {
        return maxBuiltBytes;
    }

    /** The size of what a run builds, and of a result in memory. By default a quarter of the heap. */
    public void setMaxBuiltBytes(@Nullable Long maxBuiltBytes) {
        this.maxBuiltBytes = maxBuiltBytes;
    }

    public long getMaxSpoolBytes() {
        return maxSpoolBytes;
    }

    /** The size of the temporary file in which the records of a large message may wait. */
    public void setMaxSpoolBytes(long maxSpoolBytes) {
        this.maxSpoolBytes = maxSpoolBytes;
    }

    public Duration getTimeout() {
        return timeout;
    }

    /** How long a run may take, not counting the time it waits for a stream. */
    public void setTimeout(Duration timeout) {
        this.timeout = timeout;
    }
}
