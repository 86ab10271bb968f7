package io.utlx.internal.compile.analysis;

import java.util.List;

/**
 * Whether a script can read one input record by record.
 *
 * @param input the position of that input, or -1 if the script does not stream
 * @param path the members that lead to the records
 * @param reachesOutput whether the records go on into the result, and not into an aggregate
 * @param isResult whether the mapped records are the whole result
 * @param recordsOnly whether that works only for a host that takes the records one by one, and not to write the result
 * @param explanation what streams, or why nothing does
 */
public record StreamPlan(
        int input,
        List<String> path,
        boolean reachesOutput,
        boolean isResult,
        boolean recordsOnly,
        String explanation) {
    public static StreamPlan none(String reason) {
        return new StreamPlan(-1, List.of(), false, false, false, reason);
    }

    public boolean streams() {
        return input >= 0 && !recordsOnly;
    }
}
