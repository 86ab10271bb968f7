package io.utlx.internal.eval;

import io.utlx.error.EvaluationException;
import io.utlx.error.LimitException;
import io.utlx.internal.base.Fault;
import io.utlx.internal.stream.Pipeline;
import io.utlx.internal.syntax.Span;
import io.utlx.udm.ArrayInternals;
import io.utlx.udm.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;

/**
 * The calls and steps of one run that have given a {@link Pipeline}, and so have their work still to do. It makes them
 * fail as they would on an array in memory: at their own place, and an earlier stage before a later one.
 */
public final class Stages {
    private final Deque<Stage> latestFirst = new ArrayDeque<>(4);
    private final LimitPlace limitPlace;

    Stages(LimitPlace limitPlace) {
        this.limitPlace = limitPlace;
    }

    /** The records of a pipeline, whose failures are those of the expression at this place. */
    public Value add(Pipeline streamed, Span place) {
        Stage stage = new Stage(streamed.drain(), place);
        latestFirst.push(stage);
        return ArrayInternals.asCopyOf(streamed.derive(stage), streamed);
    }

    /** Does the work that is left and drops its results. It throws the failure of the earliest stage that has one. */
    public void finish() {
        EvaluationException earliest = null;
        for (Stage stage : latestFirst) {
            try {
                stage.forEachRemaining(record -> {});
            } catch (EvaluationException e) {
                earliest = e;
            }
        }
        if (earliest != null) {
            throw earliest;
        }
    }

    private final class Stage implements Iterator<Value> {
        private final Iterator<Value> records;
        private final Span place;
        private boolean ended;

        Stage(Iterator<Value> records, Span place) {
            this.records = records;
            this.place = place;
        }

        @Override
        public boolean hasNext() {
            if (ended) {
                return false;
            }
            // Ended until the answer comes: a stage that has failed is never asked again.
            ended = true;
            try {
                ended = !records.hasNext();
                return !ended;
            } catch (Fault fault) {
                throw place.failure(fault);
            } catch (LimitException e) {
                throw limitPlace.at(place, e);
            }
        }

        @Override
        public Value next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            return records.next();
        }
    }
}
