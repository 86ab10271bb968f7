package io.utlx.internal.compile.analysis;

import java.util.List;

/**
 * How a script reads large inputs: one of them in a single pass, if it can, and else with the spool.
 *
 * @param input the position of the input that is read in a single pass, or -1
 * @param path the members that lead to the records
 * @param reachesOutput whether the records go on into the result, and not into an aggregate
 * @param isResult whether the mapped records are the whole result
 * @param recordsOnly whether that works only for a host that takes the records one by one, and not to write the result
 * @param spools whether the script goes through arrays that can wait in the spool, which the projections mark
 * @param repeatable whether the script has no effects, so that nobody can tell if a run starts again
 * @param explanation what streams, or why nothing does
 */
public record StreamPlan(
        int input,
        List<String> path,
        boolean reachesOutput,
        boolean isResult,
        boolean recordsOnly,
        boolean spools,
        boolean repeatable,
        String explanation) {
    StreamPlan(
            int input,
            List<String> path,
            boolean reachesOutput,
            boolean isResult,
            boolean recordsOnly,
            String explanation) {
        this(input, path, reachesOutput, isResult, recordsOnly, false, false, explanation);
    }

    public static StreamPlan none(String reason) {
        return new StreamPlan(-1, List.of(), false, false, false, reason);
    }

    StreamPlan with(boolean spooling, boolean withoutEffects, String words) {
        return new StreamPlan(input, path, reachesOutput, isResult, recordsOnly, spooling, withoutEffects, words);
    }

    public boolean isSinglePass() {
        return input >= 0 && !recordsOnly;
    }

    public boolean streams() {
        return spools || isSinglePass();
    }
}
