package org.gtgeodesic.checks;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Dependencies point one way: core, GeoTools library, processes, command line. */
class ArchitectureTest {
    private static final String CORE = "java.. org.jspecify.. org.gtgeodesic.core..";
    private static final String GEOTOOLS = " org.geotools.. org.locationtech.jts.. javax.measure.. si.uom.. ";
    private static final String LIBRARY =
            "org.gtgeodesic.referencing org.gtgeodesic.jts org.gtgeodesic.function org.gtgeodesic.internal";

    private static final JavaClasses ALL = Project.classesOf(
            Stream.concat(Project.LIBRARIES.stream(), Stream.of("tools/cli")).toList());

    @ParameterizedTest
    @CsvSource({
        "src-shared, org.gtgeodesic.core, " + CORE + " jdk.incubator.vector",
        "gt-geodesic, " + LIBRARY + ", " + CORE + GEOTOOLS + LIBRARY,
        "geoserver-wps-geodesic, org.gtgeodesic.wps, " + CORE + GEOTOOLS + LIBRARY + " org.gtgeodesic.wps"
    })
    void aModuleHoldsItsPackagesAndUsesOnlyThoseBelow(String module, String packages, String allowed) {
        JavaClasses own = Project.classesOf(List.of(module));
        classes().should().resideInAnyPackage(packages.split(" ")).check(own);
        classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed.split(" "))
                .check(own);
    }

    @Test
    void thePeerIsNeverCalled() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("net.sf.geographiclib..")
                .check(ALL);
    }

    @Test
    void theCommandLineReachesProcessesThroughTheRegistry() {
        noClasses()
                .that()
                .resideInAPackage("org.gtgeodesic.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.gtgeodesic.wps")
                .check(ALL);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.gtgeodesic.(*)..").should().beFreeOfCycles().check(ALL);
    }

    @Test
    void aClassIsPublicOnlyOnPurpose() throws IOException {
        Stream<String> published = Project.classesOf(Project.LIBRARIES).stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC) && type.isTopLevelClass())
                .map(JavaClass::getName)
                .filter(name -> !name.startsWith("org.gtgeodesic.internal."));
        assertThat(published).containsExactlyInAnyOrderElementsOf(Project.listing("published-classes.txt"));
    }
}
