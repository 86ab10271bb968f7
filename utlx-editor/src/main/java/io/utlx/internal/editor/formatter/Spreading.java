package io.utlx.internal.editor.formatter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Adds line ends: to brackets that are spread only in part, and to lines that are too long. */
final class Spreading {
    private static final int WIDTH = 120;
    /** Spreading anything shorter does not help a line that one long string fills. */
    private static final int SHORTEST_SPREAD = 24;

    private final Pieces pieces;
    private final List<Construct> constructs;
    private final Map<Integer, List<Construct>> byJoint = new HashMap<>();
    /** Where each piece ends on its line. Comments do not count. */
    private final int[] columns;

    private Spreading(Pieces pieces, List<Construct> constructs) {
        this.pieces = pieces;
        this.constructs = constructs;
        this.columns = new int[pieces.size()];
        for (Construct construct : constructs) {
            for (int joint : construct.joints()) {
                byJoint.computeIfAbsent(joint, none -> new ArrayList<>()).add(construct);
            }
        }
    }

    /** Goes on until nothing changes, which is why a second run has nothing to do. */
    static void apply(Pieces pieces, List<Construct> constructs) {
        Spreading spreading = new Spreading(pieces, constructs);
        do {
            spreading.completeBrackets();
        } while (spreading.shortenLines());
    }

    private void completeBrackets() {
        for (int i = constructs.size() - 1; i >= 0; i--) {
            Construct construct = constructs.get(i);
            List<Integer> joints = construct.joints();
            if (construct.kind() == Construct.Kind.BRACES
                    && IntStream.rangeClosed(construct.first() + 1, construct.last())
                            .anyMatch(this::startsLine)) {
                spread(joints);
            } else if (construct.kind() == Construct.Kind.ARRAY
                    && joints.stream().anyMatch(this::startsLine)) {
                spread(List.of(joints.get(0), construct.last()));
            }
        }
    }

    private boolean shortenLines() {
        Indentation indentation = new Indentation(pieces, constructs);
        List<Construct> chosen = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            int start = i == first
                    ? indentation.of(i)
                    : columns[i - 1] + (Spacing.between(pieces.get(i - 1), piece) ? 1 : 0);
            int lastLineEnd = piece.text.lastIndexOf('\n');
            columns[i] = lastLineEnd < 0 ? start + piece.text.length() : piece.text.length() - lastLineEnd - 1;
            if (i + 1 == pieces.size() || startsLine(i + 1)) {
                if (columns[i] > WIDTH) {
                    widest(first, i).ifPresent(chosen::add);
                }
                first = i + 1;
            }
        }
        chosen.forEach(construct -> spread(construct.joints()));
        return !chosen.isEmpty();
    }

    /** Of the constructs with a joint inside a line, the one that takes up most of it. */
    private Optional<Construct> widest(int first, int last) {
        Function<Construct, Integer> width =
                construct -> columns[Math.min(construct.last(), last)] - columns[Math.max(construct.first(), first)];
        return IntStream.rangeClosed(first + 1, last)
                .boxed()
                .flatMap(joint -> byJoint.getOrDefault(joint, List.of()).stream())
                .filter(construct -> width.apply(construct) >= SHORTEST_SPREAD && !hugs(construct, last))
                .max(Comparator.comparing(width));
    }

    /** Whether these are arguments that fit on the line up to the bracket that their last one ends with. */
    private boolean hugs(Construct construct, int lastOnLine) {
        if (construct.kind() != Construct.Kind.HUGGING) {
            return false;
        }
        int closing = construct.last() - (pieces.get(construct.last() - 1).is(",") ? 2 : 1);
        int opening = pieces.partner(closing);
        return opening <= lastOnLine && columns[opening] <= WIDTH;
    }

    private boolean startsLine(int position) {
        return pieces.get(position).startsLine();
    }

    private void spread(List<Integer> joints) {
        joints.forEach(joint -> pieces.get(joint).startLine());
    }
}
