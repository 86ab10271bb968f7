package io.utlx.internal.eval.node;

import io.utlx.error.LimitException;
import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Navigation;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.syntax.Step;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.LoneValue;
import io.utlx.udm.Value;
import java.util.List;

/** The steps that do not name one member: {@code .*}, {@code .@*}, {@code .^key} and {@code ..name}. */
public record Selection(Node target, Step step, StepSite site) implements Node {
    @Override
    public Value eval(Frame frame) {
        Value owner = LoneValue.only(target.eval(frame));
        Budget budget = frame.run.budget();
        if (step instanceof Step.Metadata metadata) {
            return Navigation.metadata(owner, metadata.key());
        }
        try {
            if (step instanceof Step.Descendants descendants) {
                return Navigation.descendants(owner, descendants.name(), budget);
            }
            Value found = ((Step.Wildcard) step).attributes()
                    ? Navigation.attributes(owner, site.safe(), budget)
                    : Navigation.children(owner);
            if (found == null) {
                return site.failed(target, owner, frame);
            }
            return owner instanceof ArrayValue ? found : budget.charge(found);
        } catch (Fault fault) {
            throw site.step().failure(fault);
        } catch (LimitException e) {
            throw frame.run.limitPlace().at(site.step(), e);
        }
    }

    @Override
    public List<Node> children() {
        return List.of(target);
    }
}
