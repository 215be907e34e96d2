package org.gtgeodesic.cli.write;

import java.util.regex.Pattern;

/** Keeps users' text as text in XML. */
final class Xml {
    private static final Pattern FORBIDDEN = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n]]");

    private Xml() {}

    /** Returns the text for an element or an attribute, with a space for each character that XML cannot hold. */
    static String escaped(String text) {
        return FORBIDDEN
                .matcher(text)
                .replaceAll(" ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("\n", "&#10;");
    }
}
