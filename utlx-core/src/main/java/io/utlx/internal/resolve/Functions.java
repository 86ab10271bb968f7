package io.utlx.internal.resolve;

import io.utlx.internal.base.Wording;
import io.utlx.internal.stdlib.Library;
import io.utlx.internal.stdlib.declare.Builtin;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The functions that a script can call without defining them: the host's, and the library's. */
record Functions(Map<String, Builtin> ofHost) {

    /** The host's functions come first, so that a new built-in never changes what an existing script calls. */
    Optional<Referent.Function> find(String name) {
        Builtin hosts = ofHost.get(name);
        List<Builtin> forms = hosts != null ? List.of(hosts) : Library.find(name);
        return forms.isEmpty() ? Optional.empty() : Optional.of(new Referent.Function(name, forms));
    }

    /** The signature of the function that the name is most likely a slip for. */
    Optional<String> closest(String name) {
        return Wording.closest(name, ofHost.keySet())
                .or(() -> Wording.closest(name, Library.names()))
                .flatMap(this::find)
                .map(Referent.Function::signatures);
    }
}
