package io.utlx;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

class CasesTest {
    @TestFactory
    Stream<DynamicTest> everyCaseGivesItsResult() {
        return Case.all().stream().map(sample -> dynamicTest(sample.name(), () -> CaseAssertions.check(sample, sample.engine())));
    }
}
