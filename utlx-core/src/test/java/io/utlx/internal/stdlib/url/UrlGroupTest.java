package io.utlx.internal.stdlib.url;

import static io.utlx.testing.Scripts.eval;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.Utlx;
import io.utlx.config.Limits;
import io.utlx.error.EvaluationException;
import io.utlx.error.LimitException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UrlGroupTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '~', textBlock = """
            [getHost('//u:p@a_b.test:81'), getPort('//u:p@a_b.test:81')] ==> ['a_b.test', 81]
            [getHost('http://[2001:db8::1]'), getPort('http://[2001:db8::1]')] ==> ['[2001:db8::1]', null]
            getBaseURL('http://bücher.test:/x') ==> 'http://bücher.test'
            getHost('file:///data') ==> null
            parseURL('//a%40b@h.test').userInfo ==> 'a@b'
            parseURL('urn:a?b#y') ==> {protocol: 'urn', fragment: 'y', url: 'urn:a?b#y'}
            getQueryParams('/?a[]=1&a[]=2&=3') ==> {'a[]': ['1', '2'], '': '3'}
            addQueryParam('mailto:a@b.test?subject=x', 'cc', 'c') ==> 'mailto:a@b.test?subject=x&cc=c'
            addQueryParam('/a#b?c', 'n', null) ==> '/a?n=#b?c'
            removeQueryParam('/a?n=1&n=2#b', 'n') ==> '/a#b'
            setPath('http://h.test?a=/b', 'c') ==> 'http://h.test/c?a=/b'
            urlDecode('%E2%82a%C3%A9') ==> '\\uFFFDaé'
            getPath([[5]], ['0', 0]) ==> 5
            getPath([1], '99999999999999999999', 'none') ==> 'none'
            getPath({a: null}, 'a.0', 'none') ==> 'none'
            setPath({a: 1}, [], 2) ==> 2
            """)
    void gives(String expression, String expected) {
        assertThat(eval(expression)).isEqualTo(eval(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '~', textBlock = """
            parseURL('/a b') ==> at character 3
            getPort('http://h.test:80x') ==> port is not a number
            getHost('http://a@b@c') ==> second @
            urlDecode('%+1') ==> Malformed escape
            urlDecodeComponent('%-0') ==> Malformed escape
            urlDecode('a%') ==> Malformed escape
            urlEncode('\\uD83D') ==> surrogate
            buildURL({host: 'h.test', port: -1}) ==> 'port'
            buildURL({host: ['h.test']}) ==> 'host'
            buildQueryString({a: x -> x}) ==> is a function
            setPath('urn:a', 'b') ==> no path
            setPath({a: null}, 'a.b', 1) ==> which is null
            """)
    void namesTheCause(String expression, String cause) {
        assertThatThrownBy(() -> eval(expression))
                .isInstanceOfSatisfying(
                        EvaluationException.class,
                        e -> assertThat(e.problem().message()).contains(cause));
    }

    @Test
    void keepsAPasswordOutOfTheError() {
        assertThatThrownBy(() -> eval("getHost($input)", "\"sftp://ann:secret@h.test/a b\""))
                .hasMessageContaining("@h.test")
                .hasMessageNotContaining("secret");
    }

    @Test
    void followsPathsThroughXml() {
        String order = "<o id='7'><line><sku>A</sku></line></o>";
        assertThat(eval("map(['o.@id', 'o.line.0.sku', 'o.line.1', 'o.x'], p -> getPath($input, p, 0))", "xml", order))
                .isEqualTo("[\"7\",\"A\",0,0]");
        assertThat(eval("setPath($input.o, 'line.sku', 'B').@id", "xml", order)).isEqualTo("\"7\"");
    }

    @Test
    void readsAndWritesManyParameters() {
        String query = IntStream.range(0, 100_000).mapToObj(i -> "k" + i + "=v").collect(Collectors.joining("&"));
        assertThat(eval("buildQueryString(parseQueryString($input)) == $input", '"' + query + '"'))
                .isEqualTo("true");
    }

    @ParameterizedTest
    @ValueSource(strings = {"urlEncode($input)", "parseQueryString($input)", "setPath({}, $input, 1)"})
    void staysWithinTheLimits(String expression) {
        Utlx.Builder small = Utlx.builder().limits(Limits.defaults().withMaxBuiltBytes(100_000));
        assertThatThrownBy(() -> eval(small, expression, '"' + ".&".repeat(20_000) + '"'))
                .isInstanceOf(LimitException.class);
    }
}
