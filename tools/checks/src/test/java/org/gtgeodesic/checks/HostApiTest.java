package org.gtgeodesic.checks;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** One plugin zip serves GeoTools 30 to 35 only while it uses nothing that differs between them. */
class HostApiTest {
    @Test
    void usesOnlyWhatIsTheSameFromGeoTools30To35() throws IOException {
        Set<String> used = new TreeSet<>();
        for (JavaClass type : Project.classesOf(Project.LIBRARIES)) {
            type.getDirectDependenciesFromSelf()
                    .forEach(use ->
                            used.add(use.getTargetClass().getBaseComponentType().getName()));
            type.getAccessesFromSelf()
                    .forEach(access -> used.add(access.getTarget().getFullName()));
        }
        used.removeIf(name -> !name.startsWith("org.geotools."));
        Files.write(Path.of("target/geotools-api.txt"), used);

        assertThat(Project.listing("geotools-api.txt"))
                .as("check the new lines of target/geotools-api.txt in GeoTools 30.0 and 35, then list them")
                .containsAll(used);
    }
}
