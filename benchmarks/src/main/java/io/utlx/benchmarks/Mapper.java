package io.utlx.benchmarks;

/** One engine, ready to map the messages of one workload from any number of threads. */
interface Mapper {
    byte[] map(byte[] message) throws Exception;
}
