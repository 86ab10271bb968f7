package io.utlx.internal.check;

import io.utlx.config.Format;
import io.utlx.internal.compile.Port;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.syntax.Span;
import io.utlx.internal.types.Member;
import io.utlx.internal.types.ObjectType;
import io.utlx.internal.types.ObjectType.Others;
import io.utlx.internal.types.ScalarType;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.types.ValueType.ArrayOf;
import io.utlx.internal.types.ValueType.Basic;
import io.utlx.internal.types.ValueType.Constant;
import io.utlx.internal.types.ValueType.ObjectOf;
import io.utlx.internal.types.ValueType.Repeated;
import io.utlx.internal.types.ValueType.Tuple;
import io.utlx.internal.types.ValueType.Union;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks a result against the schema of an output that is not XML. */
final class DataResult {
    private static final String RESULT = "the result";

    private final Pass pass;
    private final Port output;
    private final IdentityHashMap<ValueType, Set<ValueType>> seen = new IdentityHashMap<>();

    DataResult(Pass pass, Port output) {
        this.pass = pass;
        this.output = output;
    }

    void whole(ValueType result, Span at) {
        // These formats also take a single record, and a table with its header.
        boolean ofRecords = output.format() == Format.CSV || output.format() == Format.JSONL;
        if (ofRecords && !Sort.ARRAY.isIn(result)) {
            boolean isTable =
                    Offers.of(result).stream().anyMatch(offer -> offer.name().equals("rows"));
            check(isTable ? Basic.ANY : result, pass.unions.elementOf(output.type()), RESULT, at);
        } else if (output.format() != Format.ODATA || !Sort.ARRAY.isIn(result)) {
            check(result, output.type(), RESULT, at);
        }
    }

    private void check(ValueType actual, ValueType expected, String name, Span at) {
        List<ValueType> allowed = Unions.present(expected);
        List<ValueType> options = Unions.present(actual);
        if (allowed.isEmpty() || options.isEmpty() || allowed.stream().anyMatch(option -> option == Basic.ANY)) {
            return;
        }
        boolean fits = false;
        for (ValueType option : options) {
            pass.effort.spend(1);
            List<ValueType> suiting =
                    allowed.stream().filter(wanted -> suits(option, wanted)).toList();
            fits |= !suiting.isEmpty();
            if (!suiting.isEmpty() && isNew(option, expected)) {
                checkOption(option, suiting, name, at);
            }
        }
        if (!fits) {
            pass.findings.mistake(
                    at,
                    opening(name) + " must be " + phrase(allowed.get(0)) + ", but is "
                            + Sort.of(options.get(0)).phrase(),
                    hint(options.get(0), allowed.get(0)));
        }
    }

    /** A member's name keeps its letters at the start of a sentence, and our own words get a capital. */
    private static String opening(String name) {
        return name.equals(RESULT) || name.startsWith("each ")
                ? Character.toUpperCase(name.charAt(0)) + name.substring(1)
                : name;
    }

    private static String phrase(ValueType wanted) {
        Sort sort = wanted instanceof ObjectOf ? Sort.OBJECT : Sort.of(wanted);
        return sort == Sort.TEXT ? "a simple value" : sort.phrase();
    }

    private static @Nullable String hint(ValueType actual, ValueType wanted) {
        if (Sort.of(actual) == Sort.STRING && Sort.of(wanted) == Sort.NUMBER) {
            return "convert it with toNumber()";
        }
        return Sort.of(actual) == Sort.NUMBER && Sort.of(wanted) == Sort.STRING ? "convert it with toString()" : null;
    }

    private boolean isNew(ValueType option, ValueType expected) {
        return option instanceof Constant
                || seen.computeIfAbsent(option, key -> Collections.newSetFromMap(new IdentityHashMap<>()))
                        .add(expected);
    }

    private boolean suits(ValueType option, ValueType wanted) {
        Sort sort = Sort.of(option);
        Sort wantedSort = wanted instanceof ObjectOf ? Sort.OBJECT : Sort.of(wanted);
        if (sort == Sort.UNKNOWN || sort == Sort.REPEATED || wantedSort == Sort.UNKNOWN || sort == wantedSort) {
            return true;
        } else if (wantedSort == Sort.OBJECT) {
            return sort == Sort.BRANCH || sort == Sort.LEAF || (sort == Sort.ARRAY && output.format() == Format.CSV);
        } else if (wantedSort == Sort.ARRAY || sort.isStructure()) {
            return false;
        }
        boolean isWrittenAsText = sort == Sort.TEMPORAL || sort == Sort.BINARY || sort == Sort.STRING;
        return sort == Sort.TEXT
                || sort == Sort.LEAF
                || wantedSort == Sort.TEXT
                || output.format() == Format.CSV
                || (isWrittenAsText && wantedSort != Sort.NUMBER && wantedSort != Sort.BOOLEAN);
    }

    private void checkOption(ValueType option, List<ValueType> allowed, String name, Span at) {
        if (option instanceof Repeated repeated
                && pass.follows(Rule.SCHEMAS_REPLACE_GUESSING)
                && output.format() != Format.CSV
                && allowed.stream().allMatch(wanted -> Sort.of(wanted).isPlainScalar())) {
            pass.findings.doubt(
                    at,
                    repeated.name() + " may repeat and so is an array, but " + name + " takes one value",
                    "take one with first() or [0]");
        } else if (option instanceof Constant constant && allowed.stream().allMatch(ScalarType.class::isInstance)) {
            Results.checkConstant(
                    pass, constant, allowed.stream().map(ScalarType.class::cast).toList(), opening(name), at);
        } else if (option instanceof ObjectType object) {
            if (allowed.stream().allMatch(ObjectType.class::isInstance)) {
                checkObject(object, allowed, name, at);
            } else if (allowed.size() == 1 && allowed.get(0) instanceof ObjectOf map) {
                object.members().values().forEach(member -> checkMember(member, map.value(), at));
            }
        } else if (Sort.of(option) == Sort.ARRAY && allowed.stream().allMatch(ArrayOf.class::isInstance)) {
            ValueType element = pass.unions.elementOf(new Union(allowed));
            String each = name.equals(RESULT) ? "each record" : "each element of " + name;
            for (ValueType item :
                    option instanceof Tuple tuple ? tuple.elements() : List.of(pass.unions.elementOf(option))) {
                check(item, element, each, at);
            }
        }
    }

    private void checkMember(Member member, ValueType expected, Span at) {
        check(
                member.type(),
                expected,
                Absence.shown(member.name()),
                Results.siteOf(pass, member, at).value());
    }

    private void checkObject(ObjectType object, List<ValueType> allowed, String name, Span at) {
        ValueType expected = new Union(allowed);
        Span start = Results.startOf(pass, object, expected, at);
        Set<String> written = new HashSet<>(object.members().keySet());
        for (Member member : object.members().values()) {
            // What an input may have, it need not; and what is copied from XML has the prefixes of its document.
            boolean isCertain = object.isBuilt() || (member.required() && !object.isCopyOfElement());
            if (!isCertain && !pass.sites.containsKey(member)) {
                continue;
            }
            List<ValueType> types = new ArrayList<>();
            for (ValueType alternative : allowed) {
                Member known = ((ObjectType) alternative).members().get(member.name());
                if (known != null) {
                    types.add(known.type());
                }
            }
            if (types.isEmpty()) {
                checkOther(member, allowed, name, at).ifPresent(written::add);
            } else {
                checkMember(member, pass.unions.join(types), at);
            }
        }
        if (object.others() == Others.NONE && !object.origin().isSample() && !object.isCopyOfElement()) {
            List<String> missing = Offers.of(expected).stream()
                    .filter(offer -> offer.required() && !written.contains(offer.name()))
                    .map(Offer::name)
                    .toList();
            Results.reportMissing(pass, opening(name), missing, Absence.originOf(allowed.get(0)), start);
        }
    }

    /** Checks a member that the schema does not list, and gives the one that it was probably meant to be. */
    private Optional<String> checkOther(Member member, List<ValueType> allowed, String name, Span at) {
        Others others = allowed.stream()
                .map(alternative -> ((ObjectType) alternative).others())
                .max(Comparator.naturalOrder())
                .orElseThrow();
        Absence absence = new Absence(pass.effort, member.name(), allowed);
        boolean isAnnotation = output.format() == Format.ODATA && member.name().contains("@");
        if (isAnnotation || others == Others.UNKNOWN || (others == Others.ALLOWED && !absence.isNearMiss())) {
            checkMember(member, allowed.size() == 1 ? ((ObjectType) allowed.get(0)).otherType() : Basic.ANY, at);
            return Optional.empty();
        }
        pass.findings.add(
                Results.siteOf(pass, member, at).key(),
                new Findings.Finding(others == Others.NONE, absence.messageForResult(name), absence.hint()),
                Findings.IfRightElsewhere.STANDS);
        return others == Others.NONE ? absence.suggestion() : Optional.empty();
    }
}
