package io.utlx;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.utlx.testing.Case;
import io.utlx.testing.CaseAssertions;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class CasesTest {
    @TestFactory
    Stream<DynamicTest> everyCaseGivesItsResult() {
        return Case.all().stream()
                .map(sample -> dynamicTest(sample.name(), () -> CaseAssertions.check(sample, sample.engine())));
    }
}
