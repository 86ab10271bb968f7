package io.utlx.internal.stdlib.yaml;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.LIST;
import static io.utlx.internal.stdlib.declare.Types.OBJECT;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.config.Format;
import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Run;
import io.utlx.internal.format.Source;
import io.utlx.internal.format.yaml.YamlReader;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Documents;
import io.utlx.internal.stdlib.declare.Regexes;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.Kind;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The built-ins that check YAML text or a value. */
final class Checks implements Topic {
    private static final String REQUIRED = "required";

    @Override
    public void declare(Catalog catalog) {
        catalog.define("yamlValidate", "Whether the text is well-formed YAML, of however many documents.")
                .example("yamlValidate('a: [1, 2')", "false")
                .takes(STRING.as("yaml"))
                .computes(
                        BOOLEAN,
                        (run, text) ->
                                YamlReader.isWellFormed(text, new Source("text", text, null, null, run.budget())));
        catalog.define(
                        "yamlValidate",
                        "Checks a value, or the YAML in a string, against `{required: [paths]}`. The result is"
                                + " `{valid, errors}`, with a message for each path that `yamlExists` does not find."
                                + " Malformed YAML and any other rule fail.")
                .example(
                        "yamlValidate('a: 1', {required: ['a', 'b']})",
                        "{valid: false, errors: ['The required field b is missing']}")
                .verdictIn("valid")
                .takes(ANY.as("yaml"), OBJECT.as("rules"))
                .computes(OBJECT, Checks::validate);
        catalog.define(
                        "yamlValidateKeyPattern",
                        "Whether a Java regular expression matches each key from start to end: at any depth, or with"
                                + " `recursive` false only the value's own. It is true where there are no keys, and"
                                + " false for an invalid pattern.")
                .example("yamlValidateKeyPattern({app: {Port: 80}}, '[a-z]+')", "false")
                .takes(ANY.as("value"), STRING.as("pattern"), BOOLEAN.optional("recursive", true))
                .computes(BOOLEAN, Checks::keysMatch);
        catalog.define(
                        "yamlHasRequiredFields",
                        "Whether `yamlExists` finds each of the paths, so a member that is null counts. It is true for"
                                + " `[]`.")
                .example("yamlHasRequiredFields({app: {port: null}}, ['app.port'])", "true")
                .takes(ANY.as("value"), LIST.as("paths"))
                .computes(
                        BOOLEAN,
                        (run, value, paths) -> missing(value, paths, run).isEmpty());
    }

    private static ObjectValue validate(Run run, Value subject, ObjectValue rules) {
        for (String rule : rules.keys()) {
            if (!rule.equals(REQUIRED)) {
                throw new Fault("There is no rule " + Wording.quote(rule), "the only rule is " + REQUIRED);
            }
        }
        Value value = subject.kind() == Kind.STRING
                ? Documents.parse(Format.YAML, ObjectValue.EMPTY, subject.text(), run)
                : subject;
        List<Value> errors = missing(value, LIST.convert(rules.get(REQUIRED), run), run).stream()
                .map(path -> STRING.wrap("The required field " + path + " is missing", run))
                .toList();
        return ObjectValue.builder()
                .put("valid", BooleanValue.of(errors.isEmpty()))
                .put("errors", LIST.wrap(errors, run))
                .build();
    }

    private static List<String> missing(Value value, List<Value> paths, Run run) {
        return paths.stream()
                .map(path -> STRING.convert(path, run))
                .filter(path -> !Route.exists(value, path, run.budget()))
                .toList();
    }

    private static boolean keysMatch(Run run, Value value, String regex, boolean recursive) {
        Pattern pattern;
        try {
            pattern = Regexes.compile(regex, run);
        } catch (Fault invalid) {
            return false;
        }
        Predicate<Value> ownKeysMatch = mapping ->
                Mappings.propertiesOf(mapping, run).keys().stream().allMatch(key -> Regexes.matches(pattern, key, run));
        return recursive ? Mappings.all(value, run.budget(), ownKeysMatch) : ownKeysMatch.test(value);
    }
}
