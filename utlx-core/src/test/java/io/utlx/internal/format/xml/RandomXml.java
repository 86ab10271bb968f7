package io.utlx.internal.format.xml;

import java.util.Random;

/** Makes documents of few names, with namespaces, mixed content, interleaved siblings and awkward characters. */
record RandomXml(Random random) {
    private static final String[] TEXTS = {
        "x", "007", "10.50", "-0", " ", "\n  ", "\r\n", "&#13;", "&#9;", "&amp;", "&lt;", "]]&gt;", "&quot;", "&apos;",
        "é", "€", "😀", "\u0085", "\u2028", "\u00A0", "p:T", "q:T"
    };

    String document() {
        return "<a xmlns:p='urn:p' xmlns:q='urn:q' xmlns:i='http://www.w3.org/2001/XMLSchema-instance'>" + content(0)
                + "</a>";
    }

    String documentWithChildren() {
        String document = document();
        return document.indexOf("</a>") > document.indexOf('<', 1) ? document : documentWithChildren();
    }

    String text() {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(4); i > 0; i--) {
            text.append(one(TEXTS));
        }
        return text.toString();
    }

    private String content(int depth) {
        if (random.nextInt(5) < depth) {
            return text() + rarely("<!-- c -->", "<?p i?>", "<![CDATA[ <&> ]]>", "<![CDATA[1]]>") + text();
        }
        boolean mixed = random.nextInt(8) == 0;
        StringBuilder content = new StringBuilder();
        for (int i = random.nextInt(5); i > 0; i--) {
            content.append(mixed ? text() : one("", "\n  ", " ")).append(element(depth + 1));
        }
        return content + (mixed ? text() : one("", "\n"));
    }

    private String element(int depth) {
        String name = one("a", "a", "b", "b", "b", "p:b", "q:b", "p:a", "é");
        String tag = name
                + rarely(" xmlns='urn:d'", " xmlns=''", " xmlns:p='urn:other'")
                + rarely(" k='" + text() + "'")
                + rarely(" p:j='" + text() + "'", " i:type='q:T'", " xml:space='preserve'", " xml:space='default'");
        return random.nextInt(10) == 0
                ? "<" + tag + " i:nil='true'/>"
                : "<" + tag + ">" + content(depth) + "</" + name + ">";
    }

    private String rarely(String... choices) {
        return random.nextInt(4) == 0 ? one(choices) : "";
    }

    private String one(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
