package io.utlx.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.utlx.config.Format;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.xmlunit.builder.DiffBuilder;
import org.xmlunit.diff.DefaultNodeMatcher;
import org.xmlunit.diff.ElementSelectors;

/** Checks that all engines give the same output, since only then can their speed be compared. */
final class Agreement {
    private static final ObjectMapper JACKSON = new ObjectMapper();

    private Agreement() {}

    /** The engines whose output differs from ours. */
    static List<Engine> dissenters(Workload workload) throws Exception {
        byte[] message = workload.message();
        byte[] ours = Engine.UTLX.prepare(workload).map(message);
        List<Engine> dissenters = new ArrayList<>();
        for (Engine engine : workload.engines()) {
            if (!same(workload, ours, engine.prepare(workload).map(message))) {
                dissenters.add(engine);
            }
        }
        return dissenters;
    }

    static boolean same(Workload workload, byte[] ours, byte[] theirs) throws IOException {
        return workload.to() == Format.XML ? sameXml(ours, theirs) : sameJson(ours, theirs);
    }

    private static boolean sameXml(byte[] ours, byte[] theirs) {
        return !DiffBuilder.compare(ours)
                .withTest(theirs)
                .checkForSimilar()
                .withNodeMatcher(new DefaultNodeMatcher(ElementSelectors.byName))
                .build()
                .hasDifferences();
    }

    private static boolean sameJson(byte[] ours, byte[] theirs) throws IOException {
        return JACKSON.readTree(ours).equals(Agreement::compare, JACKSON.readTree(theirs));
    }

    /** Engines print doubles with different numbers of digits. */
    private static int compare(JsonNode a, JsonNode b) {
        boolean same = (a.isNumber() && b.isNumber())
                ? Math.abs(a.doubleValue() - b.doubleValue()) <= Math.abs(a.doubleValue()) * 1e-12
                : a.equals(b);
        return same ? 0 : 1;
    }
}
