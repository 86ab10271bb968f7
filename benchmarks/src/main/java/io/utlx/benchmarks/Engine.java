package io.utlx.benchmarks;

import com.dashjoin.jsonata.Jsonata;
import com.datasonnet.MapperBuilder;
import com.datasonnet.document.DefaultDocument;
import com.datasonnet.document.MediaType;
import com.datasonnet.document.MediaTypes;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.schibsted.spt.data.jslt.Expression;
import com.schibsted.spt.data.jslt.Parser;
import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.config.Format;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltExecutable;
import net.thisptr.jackson.jq.BuiltinFunctionLoader;
import net.thisptr.jackson.jq.JsonQuery;
import net.thisptr.jackson.jq.Scope;
import net.thisptr.jackson.jq.Versions;

/** The engines, each used as its documentation advises: compiled once, with one shared ObjectMapper. */
public enum Engine {
    UTLX,
    JSLT,
    JQ,
    JSONATA,
    DATASONNET,
    SAXON,
    HAND_WRITTEN;

    private static final ObjectMapper JACKSON = new ObjectMapper();

    /** Whether this is another mapping language. */
    boolean isPeer() {
        return this != UTLX && this != HAND_WRITTEN;
    }

    Mapper prepare(Workload workload) throws Exception {
        if (workload == Workload.ROUTE || workload == Workload.ROUTE_EXPRESSION) {
            return Routes.through(this == UTLX ? "utlx" : "jslt", workload);
        }
        return switch (this) {
            case UTLX -> utlx(workload);
            case JSLT -> jslt(workload);
            case JQ -> jq(workload);
            case JSONATA -> jsonata(workload);
            case DATASONNET -> dataSonnet(workload);
            case SAXON -> saxon(workload);
            case HAND_WRITTEN -> handWritten(workload);
        };
    }

    private static Mapper utlx(Workload workload) throws IOException {
        Transformation mapping = Utlx.builder().build().compile(workload.script("utlx"));
        return message -> mapping.transform(Input.of(message)).asBytes();
    }

    private static Mapper jslt(Workload workload) throws IOException {
        Expression mapping = Parser.compileString(workload.script("jslt"));
        return message -> JACKSON.writeValueAsBytes(mapping.apply(JACKSON.readTree(message)));
    }

    private static Mapper jq(Workload workload) throws IOException {
        Scope builtins = Scope.newEmptyScope();
        BuiltinFunctionLoader.getInstance().loadFunctions(Versions.JQ_1_6, builtins);
        JsonQuery mapping = JsonQuery.compile(workload.script("jq"), Versions.JQ_1_6);
        return message -> {
            List<JsonNode> results = new ArrayList<>(1);
            mapping.apply(Scope.newChildScope(builtins), JACKSON.readTree(message), results::add);
            return JACKSON.writeValueAsBytes(results.get(0));
        };
    }

    private static Mapper jsonata(Workload workload) throws IOException {
        Jsonata mapping = Jsonata.jsonata(workload.script("jsonata"));
        mapping.setValidateInput(false);
        return message -> JACKSON.writeValueAsBytes(mapping.evaluate(JACKSON.readValue(message, Object.class)));
    }

    private static Mapper dataSonnet(Workload workload) throws IOException {
        com.datasonnet.Mapper mapping = new MapperBuilder(workload.script("ds")).build();
        MediaType from = workload.from() == Format.CSV ? MediaTypes.APPLICATION_CSV : MediaTypes.APPLICATION_JSON;
        MediaType to = workload.to() == Format.XML ? MediaTypes.APPLICATION_XML : MediaTypes.APPLICATION_JSON;
        return message -> mapping.transform(
                        new DefaultDocument<>(new String(message, StandardCharsets.UTF_8), from), Map.of(), to)
                .getContent()
                .getBytes(StandardCharsets.UTF_8);
    }

    private static Mapper saxon(Workload workload) throws SaxonApiException, IOException {
        XsltExecutable mapping = new Processor(false)
                .newXsltCompiler()
                .compile(new StreamSource(new StringReader(workload.script("xsl"))));
        return message -> {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Xslt30Transformer run = mapping.load30();
            if (workload.from() == Format.XML) {
                run.applyTemplates(new StreamSource(new ByteArrayInputStream(message)), run.newSerializer(out));
            } else {
                run.applyTemplates(
                        new XdmAtomicValue(new String(message, StandardCharsets.UTF_8)), run.newSerializer(out));
            }
            return out.toByteArray();
        };
    }

    private static Mapper handWritten(Workload workload) {
        return switch (workload) {
            case WEBHOOK -> HandWrittenJson::webhook;
            case UBL -> HandWrittenUbl::map;
            case CSV_TO_JSON -> HandWrittenJson::fromCsv;
            default -> HandWrittenOrder::map;
        };
    }
}
