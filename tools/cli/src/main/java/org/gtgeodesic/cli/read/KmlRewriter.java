package org.gtgeodesic.cli.read;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.xml.sax.Attributes;

/** Gives each of the user's fields an alias. GDAL would alter their names, and merge those that then look alike. */
final class KmlRewriter extends XmlRewriter implements SourceChanges {
    private static final Set<String> FIELDS = Set.of("Data", "SimpleData", "SimpleField");

    private final Map<String, String> aliases = new HashMap<>();
    private final Map<String, String> names = new HashMap<>();
    private boolean hasIds;
    private boolean hasTimedTracks;

    @Override
    void start(String tag, Attributes attributes) {
        hasIds |= element(0).equals("Placemark") && attributes.getValue("id") != null;
        hasTimedTracks |= element(0).equals("when") && element(1).equals("Track");
        String name = FIELDS.contains(element(0)) ? attributes.getValue("name") : null;
        super.start(tag, name == null || name.isBlank() ? attributes : with(attributes, "name", alias(name)));
    }

    private String alias(String name) {
        // A layer with more columns is refused, so the further ones need not be remembered.
        if (names.size() > Limits.COLUMNS) {
            return aliases.getOrDefault(name, name);
        }
        String alias = aliases.computeIfAbsent(name, unused -> "field" + names.size());
        names.put(alias, name);
        return alias;
    }

    @Override
    public String columnName(String field) {
        return names.getOrDefault(field, field);
    }

    @Override
    public void tellLosses(String layer, Consumer<String> notes) {
        if (hasIds) {
            notes.accept("the ids of its placemarks are not read");
        }
        if (hasTimedTracks) {
            notes.accept("its tracks are read without the times of their points");
        }
    }
}
