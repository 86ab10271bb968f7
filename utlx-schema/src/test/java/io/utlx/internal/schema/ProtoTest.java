package io.utlx.internal.schema;

import static io.utlx.internal.schema.Schemas.assertReads;
import static io.utlx.internal.schema.Schemas.errorOf;
import static io.utlx.internal.schema.Schemas.run;
import static io.utlx.internal.schema.Schemas.withFields;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProtoTest {
    private static final String BOATS = """
            syntax = "proto3";

            package port;

            import "google/protobuf/timestamp.proto";

            // A boat.
            // It floats.
            message Boat {
              reserved 9, 20 to max;
              reserved "old";
              enum Hull {
                STEEL = 0;
                // Rare.
                WOOD = 3;
              }
              Boat.Hull hull = 1;
              optional uint32 berth = 2;
              oneof owner {
                string person = 3;
                Boat parent = 4;
              }
              repeated sint32 depths = 5;
              map<sint64, bytes> marks = 6;
              google.protobuf.Timestamp built = 7;
            }
            """;

    @Test
    void aFileSurvivesItsUsdl() {
        assertThat(run("proto", "proto", "{...$input}", BOATS)).isEqualTo(BOATS);
        assertReads("proto", BOATS, "$input['%types'].Boat['%fields'][5]", """
                {%name: 'marks', %type: 'map', %map: true, %keyType: 'sint64', %itemType: 'bytes', %fieldNumber: 6}""");
        assertReads(
                "avro", Schemas.convert("proto", "avro", BOATS).text(), "$input.fields[1].type", "['null', 'long']");
    }

    @Test
    void readsTheWholeGrammarInAnyLayoutAndPassesItThrough() {
        String text = """
                syntax='proto2';package a.b;import public "x.proto";option (o).p={k:{v:"}"}};
                message M{required .a.b.M.N n=0x2[default=-1.5e3,(q)="a" 'b'];/* c */optional N o=1; // not of p
                  repeated Far p=3;extensions 100 to max;message N{};}
                extend M{optional int32 e=100;}service S{rpc R(stream M)returns(M){option x=true;}}""";
        assertThat(run("proto", "proto", "$input", text)).isEqualTo(text);
        assertReads("proto", text, "$input['%types'].M['%fields']", """
                [{%name: 'o', %type: 'M.N', %required: false, %fieldNumber: 1},
                 {%name: 'n', %type: 'M.N', %required: true, %fieldNumber: 2},
                 {%name: 'p', %type: 'any', %schemaType: 'Far', %array: true, %fieldNumber: 3}]""");
        assertReads(
                "proto {arrays: ['message']}",
                text,
                "[count($input['%_diagnostics']['%_warnings']), $input.message[0].field[0]]",
                "[3, {name: 'n', type: '.a.b.M.N', number: 2, label: 'required'}]");
        assertThat(errorOf("proto", "proto", "{...$input, package: 'c'}", text)).contains("package", "%namespace");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            message A { int32 a 1; }                | line 1, column 21: expected '='
            message A {                             | expected '}'
            edition = "2023";                       | editions
            message A { optional group G = 1 {} }   | groups
            /* open                                 | not closed
            """)
    void aSyntaxErrorHasItsPlace(String text, String words) {
        assertThat(errorOf("proto", "json", "$input", text)).contains(words);
    }

    @Test
    void numbersFieldsAndKeepsSymbolsApart() {
        assertThat(Schemas.write("proto", """
                {%types: {A: {%kind: 'enum', %values: ['X', {%value: 'Y', %ordinal: 0}]},
                  B: {%kind: 'enum', %values: ['X']},
                  T: {%reserved: [2], %fields: [{%name: 'a', %type: 'A'},
                    {%name: 'b', %type: 'long', %map: true, %array: true},
                    {%name: 'c', %type: 'any', %fieldNumber: 1}]}}}""").text())
                .contains(
                        "option allow_alias = true;",
                        "A_Y = 0;",
                        "B_X = 0;",
                        "A a = 3;",
                        "map<string, b_List> b = 4;",
                        "struct.proto");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"%fieldNumber: 0", "%fieldNumber: 19000", "%fieldNumber: 1", "%map: true, %keyType: 'double'"})
    void rejectsWhatProtoDoes(String directives) {
        String fields = "{%name: 'a', %type: 'int', %fieldNumber: 1}, {%name: 'b', %type: 'int', " + directives + "}";
        assertThat(errorOf("json", "proto", withFields(fields), "{}")).contains("%types.T.%fields[1]");
    }
}
