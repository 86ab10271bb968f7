package io.utlx.internal.stdlib.compare;

import io.utlx.internal.eval.Equality;
import io.utlx.internal.eval.ValueHash;
import io.utlx.internal.eval.Views;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Sizes;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Kind;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/**
 * Values that are found by {@code ==} in constant time, numbered from 0 in the order in which they were added.
 *
 * <p>Since {@code ==} is not transitive, a value cannot stand in for those that equal it: the untyped text 1 equals
 * the number 1 and the string "1", which differ. So {@link #add} drops only what nothing can tell from a member.
 */
public final class ValueSet {
    private static final int NONE = -1;
    private static final int FIRST_CAPACITY = 16;

    private final Budget budget;
    private final List<Value> members = new ArrayList<>();

    /** The members that equal "" without having its hash. */
    private final List<Integer> apartFromEmptyText = new ArrayList<>();

    private ValueHash hasher;
    private int[] hashes = new int[0];
    private int[] buckets = new int[0];
    private int[] older = new int[0];

    public ValueSet(Budget budget) {
        this.budget = budget;
        this.hasher = ValueHash.countingAttributes(budget);
        resize(FIRST_CAPACITY);
    }

    /** The set of these values. */
    public static ValueSet of(Iterable<Value> values, Budget budget) {
        ValueSet set = new ValueSet(budget);
        for (Value value : values) {
            set.add(value);
        }
        return set;
    }

    public int size() {
        return members.size();
    }

    /** The member with this number. */
    public Value get(int number) {
        return members.get(number);
    }

    /** Whether a member equals the value. */
    public boolean contains(Value value) {
        return firstEqual(value, hash(value)) != NONE;
    }

    /** The number of the first member that equals the value; without one, the value becomes the next member. */
    public int classify(Value value) {
        int hash = hash(value);
        int number = firstEqual(value, hash);
        return number != NONE ? number : append(value, hash);
    }

    /** As {@link #classify}, for a test that is stricter than {@code ==}. */
    int classify(Value value, Predicate<Value> test) {
        int hash = hash(value);
        List<Integer> numbers = new ArrayList<>(1);
        collect(hash, test, numbers);
        return numbers.isEmpty() ? append(value, hash) : Collections.min(numbers);
    }

    /** Adds the value unless a member equals it, and tells whether it did. */
    public boolean addIfAbsent(Value value) {
        int next = size();
        return classify(value) == next;
    }

    /** Makes the value a member, and gives its number, which it shares with those of its type and spelling. */
    public int add(Value value) {
        int hash = hash(value);
        for (int i = newest(hash); i != NONE; i = older[i]) {
            if (hashes[i] == hash && areAlike(members.get(i), value, 1, false)) {
                return i;
            }
        }
        return append(value, hash);
    }

    /** The numbers of the members that pass a test, which only values with the hash of this one, or equal, can. */
    public List<Integer> matches(Value value, Predicate<Value> test) {
        List<Integer> numbers = new ArrayList<>(1);
        collect(hash(value), test, numbers);
        if (Equality.hasOnlyAttributes(value)) {
            collect(hash(StringValue.EMPTY), ValueSet::isEmptyText, numbers);
        } else if (isEmptyText(value)) {
            numbers.addAll(apartFromEmptyText);
        }
        return numbers;
    }

    /** Hashing a value can change the hashes of all members, so it comes before any look at them. */
    private int hash(Value value) {
        int hash = hasher.of(value);
        if (!hasher.isSpent()) {
            return hash;
        }
        hasher = ValueHash.general(budget);
        for (int i = 0; i < members.size(); i++) {
            hashes[i] = hasher.of(members.get(i));
        }
        resize(hashes.length);
        return hasher.of(value);
    }

    private void collect(int hash, Predicate<Value> test, List<Integer> numbers) {
        for (int i = newest(hash); i != NONE; i = older[i]) {
            budget.tick();
            if (hashes[i] == hash && test.test(members.get(i))) {
                numbers.add(i);
            }
        }
    }

    private int firstEqual(Value value, int hash) {
        int first = firstWithHash(value, hash);
        int other = NONE;
        if (Equality.hasOnlyAttributes(value)) {
            other = firstWithHash(value, hash(StringValue.EMPTY));
        } else if (!apartFromEmptyText.isEmpty() && isEmptyText(value)) {
            other = apartFromEmptyText.get(0);
        }
        return first == NONE || other == NONE ? Math.max(first, other) : Math.min(first, other);
    }

    private int firstWithHash(Value value, int hash) {
        int first = NONE;
        for (int i = newest(hash); i != NONE; i = older[i]) {
            budget.tick();
            if (hashes[i] == hash && Equality.equal(members.get(i), value, budget)) {
                first = i;
            }
        }
        return first;
    }

    private static boolean isEmptyText(Value value) {
        return value.kind() == Kind.STRING && value.text().isEmpty();
    }

    private static boolean isVerbatim(Value value) {
        return value.unwrap() instanceof StringValue text && text.isVerbatim();
    }

    private boolean areAlike(Value a, Value b, int depth, boolean areChildren) {
        budget.tick();
        if (a.kind() != b.kind() || a.isUntyped() != b.isUntyped() || isVerbatim(a) != isVerbatim(b)) {
            return false;
        }
        if (a instanceof ArrayValue x && b instanceof ArrayValue y) {
            budget.checkDepth(depth);
            boolean alike = x.size() == y.size();
            for (int i = 0; alike && i < x.size(); i++) {
                alike = areAlike(x.get(i), y.get(i), depth + 1, areChildren);
            }
            return alike;
        }
        if (a.kind() == Kind.OBJECT) {
            budget.checkDepth(depth);
            return haveAlikeMembers(Views.members(a), Views.members(b), depth);
        }
        if (!a.isScalar()) {
            return a.equals(b);
        }
        return a.text().equals(b.text())
                && (!areChildren
                        || haveAlikeMembers(Equality.countedAttributes(a), Equality.countedAttributes(b), depth));
    }

    private boolean haveAlikeMembers(ObjectValue a, ObjectValue b, int depth) {
        boolean areChildren = Equality.isOfElement(a);
        boolean alike = a.size() == b.size() && areChildren == Equality.isOfElement(b);
        for (int i = 0; alike && i < a.size(); i++) {
            alike = b.has(a.key(i)) && areAlike(a.value(i), b.get(a.key(i)), depth + 1, areChildren);
        }
        return alike;
    }

    private int append(Value value, int hash) {
        int number = members.size();
        if (number == hashes.length) {
            budget.reserve(Sizes.ofContainer(2L * number));
            resize(2 * number);
        }
        members.add(value);
        hashes[number] = hash;
        link(number);
        if (Equality.hasOnlyAttributes(value)) {
            apartFromEmptyText.add(number);
        }
        return number;
    }

    private void resize(int capacity) {
        hashes = Arrays.copyOf(hashes, capacity);
        older = new int[capacity];
        buckets = new int[capacity];
        Arrays.fill(buckets, NONE);
        for (int i = 0; i < members.size(); i++) {
            link(i);
        }
    }

    private void link(int number) {
        older[number] = newest(hashes[number]);
        buckets[hashes[number] & (buckets.length - 1)] = number;
    }

    private int newest(int hash) {
        return buckets[hash & (buckets.length - 1)];
    }
}
