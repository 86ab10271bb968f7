package io.utlx.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AgreementTest {
    @ParameterizedTest
    @EnumSource
    void allEnginesGiveTheSameOutput(Workload workload) throws Exception {
        assertThat(Agreement.dissenters(workload)).isEmpty();
    }
}
