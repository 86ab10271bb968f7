package io.utlx.internal.stdlib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.Input;
import io.utlx.Utlx;
import io.utlx.internal.stdlib.declare.Builtin;
import io.utlx.internal.types.ObjectType;
import io.utlx.internal.types.TypeNotation;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.types.ValueType.ArrayOf;
import io.utlx.internal.types.ValueType.Arrow;
import io.utlx.internal.types.ValueType.Basic;
import io.utlx.internal.types.ValueType.Variable;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A declaration's types are read only when asked for, so this is where a mistake in one shows. */
class DeclaredTypesTest {
    private static final Pattern VARIABLE = Pattern.compile("\\b[A-Z]\\b");

    private static Stream<Builtin> builtins(Group... groups) {
        return Arrays.stream(groups).flatMap(group -> Library.of(group).stream());
    }

    @Test
    void theTypeOfMapIsAModel() {
        Variable t = new Variable('T');
        Variable u = new Variable('U');
        assertThat(Library.find("map").get(0).types())
                .containsExactly(new Arrow(
                        List.of(new ArrayOf(t), new Arrow(List.of(t, Basic.NUMBER), u)), new ArrayOf(u)));
    }

    @Test
    void eachTypeHasTheParametersAndReadsBackAsItPrints() {
        assertThat(builtins(Group.values())).allSatisfy(builtin -> {
            assertThat(builtin.signature()).startsWith(builtin.name() + "(");
            for (Arrow type : builtin.types()) {
                assertThat(type.parameters())
                        .hasSizeBetween(builtin.required(), builtin.parameters().size());
                assertThat(TypeNotation.type(type.toString())).hasToString(type.toString());
            }
        });
    }

    @Test
    void theArgumentsSettleEachVariableOfAResult() {
        assertThat(builtins(Group.values()).flatMap(builtin -> builtin.types().stream()))
                .allSatisfy(type -> assertThat(variables(type.result())).isSubsetOf(variables(type.parameters())));
    }

    private static List<String> variables(Object types) {
        return VARIABLE.matcher(types.toString())
                .results()
                .map(MatchResult::group)
                .toList();
    }

    @Test
    void theTypesAndTheConversionsAgreeOnWhatIsACallback() {
        assertThat(builtins(Group.values())).allSatisfy(builtin -> {
            List<ValueType> stated = builtin.types().get(0).parameters();
            for (int i = 0; i < stated.size(); i++) {
                if (stated.get(i).namesFunction()) {
                    assertThat(builtin.parameters().get(i).accepted().namesFunction())
                            .as(builtin.name())
                            .isTrue();
                }
            }
        });
    }

    @Test
    void theResultOfEachExampleHasItsType() {
        Utlx engine = Utlx.builder().build();
        builtins(Group.ARRAY, Group.OBJECT, Group.OPERATORS)
                .forEach(builtin -> builtin.examples().stream()
                        .filter(example -> example.expression().matches(builtin.name() + "\\(.*\\)"))
                        .forEach(example -> {
                            Value result = engine.compile(example.expression())
                                    .transform(Input.of("null"))
                                    .value();
                            assertThat(builtin.types())
                                    .as(example.expression())
                                    .anyMatch(type -> fits(result, type.result()));
                        }));
    }

    private static boolean fits(Value value, ValueType type) {
        if (type instanceof ValueType.Union union) {
            return union.options().stream().anyMatch(option -> fits(value, option));
        } else if (type instanceof ArrayOf of) {
            return value instanceof ArrayValue array && array.asList().stream().allMatch(e -> fits(e, of.element()));
        } else if (type instanceof ValueType.Tuple tuple) {
            return value instanceof ArrayValue array
                    && array.size() == tuple.elements().size()
                    && IntStream.range(0, array.size())
                            .allMatch(i -> fits(array.get(i), tuple.elements().get(i)));
        } else if (type instanceof ValueType.ObjectOf of) {
            return value instanceof ObjectValue object
                    && object.keys().stream().allMatch(key -> fits(object.get(key), of.value()));
        } else if (type instanceof ObjectType members) {
            return value instanceof ObjectValue object
                    && List.copyOf(object.keys())
                            .equals(List.copyOf(members.members().keySet()))
                    && object.keys().stream()
                            .allMatch(key -> fits(
                                    object.get(key), members.members().get(key).type()));
        }
        String kind = value.kind().typeName();
        return type instanceof Variable
                || type == Basic.ANY
                || (type == Basic.MOMENT ? kind.contains("date") : kind.equals(type.toString()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "text", "array<T", "array of string", "(T) U", "{a}", "[T U]", "T |"})
    void aMistakeInTheNotationIsRefused(String text) {
        assertThatThrownBy(() -> TypeNotation.type(text))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageMatching("Expected .+ at offset \\d+ of " + Pattern.quote(text));
    }
}
