package io.utlx.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Messages a second for one engine on one workload. All threads share the one compiled mapping. */
@State(Scope.Benchmark)
public class MappingBenchmark {
    @Param("ORDER_10")
    public Workload workload = Workload.ORDER_10;

    @Param("UTLX")
    public Engine engine = Engine.UTLX;

    private Mapper mapper = message -> message;
    private byte[] message = {};

    @Setup
    public void prepare() throws Exception {
        mapper = engine.prepare(workload);
        message = workload.message();
    }

    @Benchmark
    public byte[] map() throws Exception {
        return mapper.map(message);
    }
}
