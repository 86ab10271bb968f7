package io.utlx.internal.stdlib.crypto;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.ARRAY;
import static io.utlx.internal.stdlib.declare.Types.SCALAR;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Numbers;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Texts;
import io.utlx.internal.eval.Views;
import io.utlx.internal.eval.edit.Editor;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.ArrayInternals;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectInternals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Hides sensitive values. */
final class Masking implements Topic {
    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "mask",
                        "Hides data in one of two ways. Given names, it replaces each property of such a name, however"
                                + " deep, with `***` or the replacement; an XML element also matches by its name"
                                + " without a prefix, an attribute only as `\"@name\"`, and a CSV column as a step"
                                + " finds it. Given a number, it keeps that"
                                + " many characters of the value's text, and puts `*` or the replacement for each"
                                + " further one. Null stays null.")
                .example("mask({user: 'ann', card: {pin: 1234}}, ['pin'])", "{user: 'ann', card: {pin: '***'}}")
                .example("mask('DE00123456', 4)", "'DE00******'")
                .takes(
                        ANY.as("value"),
                        ANY.named("array | number").as("fieldsOrVisible"),
                        STRING.optional("replacement"))
                .computes(ANY, Masking::mask);
    }

    private static Value mask(Run run, Value value, Value fieldsOrVisible, Optional<String> replacement) {
        NumberValue visible = Numbers.of(fieldsOrVisible, run.budget());
        if (visible != null) {
            return keepStart(value, visible.longValue(), replacement.orElse("*"), run);
        }
        // Null is no empty list here: a misspelt setting would leave everything readable.
        if (fieldsOrVisible.isNull() || !Views.isArrayLike(fieldsOrVisible)) {
            throw Type.mismatch("an array of names or a number of visible characters", fieldsOrVisible);
        }
        Set<String> names = new HashSet<>();
        ARRAY.convert(fieldsOrVisible, run).forEach(name -> names.add(SCALAR.convert(name, run)));
        boolean inAttributes = names.stream().anyMatch(name -> name.startsWith("@"));
        return new Fields(names, inAttributes, StringValue.of(replacement.orElse("***")), run.budget())
                .hideIn(value, 1);
    }

    private static Value keepStart(Value value, long visible, String replacement, Run run) {
        if (visible < 0) {
            throw new Fault("Expected 0 or more visible characters, but got " + visible);
        }
        if (value.isNull()) {
            return Value.NULL;
        }
        String text = Texts.of(value, run.budget());
        int length = text.codePointCount(0, text.length());
        int kept = (int) Math.min(visible, length);
        run.budget().tick(length >> 4);
        run.budget().reserveText(kept + (long) (length - kept) * replacement.length());
        return STRING.wrap(
                text.substring(0, text.offsetByCodePoints(0, kept)) + replacement.repeat(length - kept), run);
    }

    /** What holds no such field is passed on as it is. */
    private record Fields(Set<String> names, boolean inAttributes, Value replacement, Budget budget) {
        Value hideIn(Value value, int depth) {
            boolean opened = inAttributes && value instanceof XmlElement;
            if ((value.isScalar() && !opened) || value instanceof FunctionValue) {
                return value;
            }
            budget.checkDepth(depth);
            return value instanceof ArrayValue array ? inArray(array, depth) : inObject(value, depth);
        }

        @SuppressWarnings("ReferenceEquality") // The same instance means that nothing in it was hidden.
        private Value inArray(ArrayValue array, int depth) {
            budget.tick(array.size());
            Value[] elements = new Value[array.size()];
            boolean changed = false;
            for (int i = 0; i < elements.length; i++) {
                elements[i] = hideIn(array.get(i), depth + 1);
                changed |= elements[i] != array.get(i);
            }
            return changed ? budget.charge(ArrayInternals.asCopyOf(ArrayInternals.wrap(elements), array)) : array;
        }

        @SuppressWarnings("ReferenceEquality") // As above.
        private Value inObject(Value object, int depth) {
            Editor editor = Editor.of(object, budget);
            ObjectValue members = editor.members();
            Value[] values = new Value[members.size()];
            BitSet listed = listed(editor);
            boolean changed = false;
            for (int i = 0; i < values.length; i++) {
                Value member = members.value(i);
                values[i] = listed.get(i) ? hidden(member, editor) : hideIn(member, depth + 1);
                changed |= values[i] != member;
            }
            return changed ? editor.with(ObjectInternals.wrap(members.shape(), values, members.origin())) : object;
        }

        /** Several XML elements of one name stay several; any other array is hidden whole, with its length. */
        private Value hidden(Value member, Editor owner) {
            if (!(member instanceof ArrayValue several)
                    || several.isEmpty()
                    || !(owner.isElement() || several.asList().stream().allMatch(Views::isElement))) {
                return replacement;
            }
            return budget.charge(ArrayValue.copyOf(several.asList().stream()
                    .map(element -> Editor.inPlaceOf(element, replacement))
                    .toList()));
        }

        /** The positions of the members to hide. */
        private BitSet listed(Editor owner) {
            ObjectValue members = owner.members();
            BitSet listed = new BitSet();
            budget.tick(names.size());
            for (String name : names) {
                // Some objects find their keys in any letter case.
                int position = members.shape().find(name);
                if (position >= 0 && (owner.isProperty(name) || (owner.isElement() && name.startsWith("@")))) {
                    listed.set(position);
                }
            }
            for (int i = 0; owner.isElement() && i < members.size(); i++) {
                String key = members.key(i);
                int colon = key.indexOf(':');
                if (colon > 0
                        && !key.startsWith("@xmlns:")
                        && names.contains((key.startsWith("@") ? "@" : "") + key.substring(colon + 1))) {
                    listed.set(i);
                }
            }
            return listed;
        }
    }
}
