package io.utlx.camel.language;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.camel.Exchange;
import org.apache.camel.ExchangeExtension;

/**
 * The {@link Step} of one expression at each node of a route, so that the stack is looked at for the first messages
 * only. The history of an exchange may be missing, and then the stack decides, but it never names the wrong node.
 */
final class KnownSteps {
    /** So many looks must agree, since a host's code may evaluate the expression within the same node. */
    static final int LOOKS = 16;

    /** Routes may come and go for as long as the expression lives. */
    private static final int MOST_NODES = 1024;

    private record Node(String id, String label) {}

    /** What the looks at one node have shown: the first step, their number, and whether any showed another. */
    private record Seen(Step step, int times, boolean varies) {
        Seen and(Seen next) {
            return new Seen(step, Math.min(times + 1, LOOKS), varies || step != next.step);
        }
    }

    private final Map<Node, Seen> nodes = new ConcurrentHashMap<>();

    /** The step that is evaluating the expression on this thread. */
    Step calling(Exchange exchange) {
        ExchangeExtension history = exchange.getExchangeExtension();
        if (history.getHistoryNodeId() == null || history.getHistoryNodeLabel() == null) {
            return Step.calling();
        }
        Node node = new Node(history.getHistoryNodeId(), history.getHistoryNodeLabel());
        Seen seen = nodes.get(node);
        if (seen != null && seen.times == LOOKS) {
            return seen.varies ? Step.calling() : seen.step;
        }
        if (nodes.size() >= MOST_NODES) {
            nodes.clear();
        }
        Step step = Step.calling();
        nodes.merge(node, new Seen(step, 1, false), Seen::and);
        return step;
    }
}
