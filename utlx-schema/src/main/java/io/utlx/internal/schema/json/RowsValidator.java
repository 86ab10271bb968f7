package io.utlx.internal.schema.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.utlx.error.LimitException;
import io.utlx.internal.base.shape.Heading;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.csv.TableWatcher;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Limit;
import io.utlx.internal.schema.common.Places;
import io.utlx.internal.schema.common.TableValidator;
import io.utlx.internal.validate.Violations;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Validates CSV as the array of its rows. A cell is of the type that its column's schema asks for, if it can be. */
final class RowsValidator extends TableValidator {
    private final Site root;
    private final Bundle bundle;
    private final Site row;

    RowsValidator(Site root, Bundle bundle, Options options) {
        super(options);
        this.root = root;
        this.bundle = bundle;
        // A schema of an object can only mean the row.
        this.row = root.schema().types().contains("array") ? root.elements() : root;
    }

    @Override
    protected TableWatcher watcher(Violations violations, Budget budget) {
        return new Rows(violations, budget);
    }

    private final class Rows implements TableWatcher {
        private final Violations violations;
        private final Budget budget;
        private final boolean byRow = root.splits() || row.equals(root);
        private final Map<String, Set<String>> types = new HashMap<>();
        private final ArrayNode held = Nodes.array();
        private final List<Long> lines = new ArrayList<>();
        private long count;
        private long cells;

        Rows(Violations violations, Budget budget) {
            this.violations = violations;
            this.budget = budget;
        }

        @Override
        public void start(Heading heading, long line) {
            // The schema speaks of rows only.
        }

        @Override
        public boolean wantsText(int column) {
            return false;
        }

        @Override
        public @Nullable Value row(Value value, long line) {
            try {
                if (violations.areWanted()) {
                    validate(node(value), line);
                }
            } catch (LimitException e) {
                violations.abandon(e);
            }
            if (!violations.areWanted()) {
                violations.settle();
            }
            return violations.areFatal() ? null : value;
        }

        private void validate(JsonNode node, long line) {
            List<Object> index = List.of(count++);
            if (byRow) {
                row.findings(node, budget)
                        .forEach(each -> each.under(index).addTo(violations, new Places.Place(line, 0)));
                return;
            }
            cells += node.size() + 1L;
            if (cells * 3 > budget.limits().maxInputValues()) {
                throw Limit.INPUT_VALUES.exceeded(
                        "What the schema must see at once of the table, counted 3 times,", budget.limits());
            }
            held.add(node);
            lines.add(line);
        }

        /** An empty cell is null where the column may be, and else a missing member. */
        private JsonNode node(Value value) {
            if (!(value instanceof ObjectValue columns)) {
                return Nodes.of(value, 1, budget);
            }
            ObjectNode node = Nodes.object();
            for (String name : columns.keys()) {
                Value cell = columns.get(name);
                Set<String> allowed = types.computeIfAbsent(
                        name,
                        unused -> Conjunction.of(row.schema().member(name), bundle)
                                .types());
                boolean hasType = allowed.size() < Keywords.TYPES.size();
                if (!cell.isNull() || (hasType && allowed.contains("null"))) {
                    node.set(name, !hasType ? Nodes.of(cell, 2, budget) : Nodes.ofCell(cell, allowed, budget));
                }
            }
            return node;
        }

        @Override
        public void end() {
            String rule = byRow ? root.brokenByLength(count) : null;
            if (rule != null) {
                violations.add("$", 0, 0, rule, null);
            }
            if (!byRow && violations.areWanted()) {
                for (Findings.Finding finding : root.findings(held, budget)) {
                    long line = !finding.steps().isEmpty() && finding.steps().get(0) instanceof Integer index
                            ? lines.get(index)
                            : 0;
                    finding.addTo(violations, new Places.Place(line, 0));
                }
            }
            violations.settle();
        }
    }
}
