package io.utlx.internal.stdlib.string;

import io.utlx.internal.stdlib.declare.Topic;
import java.util.List;

/** The topics of this group, in the order of its reference page. */
public final class StringGroup {
    private StringGroup() {}

    public static List<Topic> topics() {
        return List.of(
                new LetterCase(),
                new NamingStyles(),
                new Spacing(),
                new Substrings(),
                new Characters(),
                new Accents(),
                new Joining(),
                new Searching(),
                new Replacing(),
                new Matching(),
                new CharacterTests(),
                new Plurals());
    }
}
