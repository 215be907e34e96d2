package org.gtgeodesic.checks;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Dependencies point one way: from module to module, and from package to package within each. */
class ArchitectureTest {
    private static final String CORE = "java.. org.jspecify.. org.gtgeodesic.core..";
    private static final String GEOTOOLS = " org.geotools.. org.locationtech.jts.. javax.measure.. si.uom.. ";
    private static final String LIBRARY =
            "org.gtgeodesic.referencing.. org.gtgeodesic.jts.. org.gtgeodesic.function.. org.gtgeodesic.internal..";

    private static final JavaClasses ALL = Project.classesOf(
            Stream.concat(Project.LIBRARIES.stream(), Stream.of("tools/cli")).toList());

    @ParameterizedTest
    @CsvSource({
        "src-shared, org.gtgeodesic.core.., " + CORE + " jdk.incubator.vector",
        "gt-geodesic, " + LIBRARY + ", " + CORE + GEOTOOLS + LIBRARY,
        "geoserver-wps-geodesic, org.gtgeodesic.wps.., " + CORE + GEOTOOLS + LIBRARY + " org.gtgeodesic.wps.."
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

    @ParameterizedTest
    @CsvSource({
        "org.gtgeodesic.core.internal, math text method precise vincenty rk4 kivioja rhumb batch segment",
        "org.gtgeodesic.internal, crs request",
        "org.gtgeodesic.jts.internal, model spacing repair draw measure straight outline distance buffer",
        "org.gtgeodesic.wps.internal, spool host input run render operation catalogue"
    })
    void aPackageUsesOnlyThoseBeforeIt(String parent, String order) {
        String[] packages =
                Stream.of(order.split(" ")).map(name -> parent + "." + name).toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage(parent + "..")
                .and()
                .doNotHaveSimpleName("package-info")
                .should()
                .resideInAnyPackage(packages)
                .check(ALL);
        for (int i = 1; i < packages.length; i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(Arrays.copyOf(packages, i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(packages[i])
                    .check(ALL);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "core, Geodesic|GeodesicMethod|Intersection|MethodFailureException|Spheroid",
        "jts, Antimeridian|EndCap|Interior|LineType|Sector|VertexLimitException",
        "function, none",
        "referencing, none",
        "wps, none"
    })
    void internalPackagesUseOnlyTheValueTypesOfThePublishedOne(String name, String valueTypes) {
        String published = "org.gtgeodesic." + name;
        noClasses()
                .that()
                .resideInAPackage(published + ".internal..")
                .should()
                .dependOnClassesThat(
                        resideInAPackage(published).and(not(nameMatching(".*\\.(" + valueTypes + ")(\\$.*)?"))))
                .check(ALL);
    }

    @Test
    void everyPackageSaysItsJob() {
        assertThat(ALL.stream().map(JavaClass::getPackage).distinct())
                .allSatisfy(each ->
                        assertThat(each.tryGetPackageInfo()).as(each.getName()).isPresent());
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
                .resideInAPackage("org.gtgeodesic.wps..")
                .check(ALL);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.gtgeodesic.(*)..").should().beFreeOfCycles().check(ALL);
    }

    @Test
    void aPublishedPackageHoldsJustThePublishedClasses() throws IOException {
        Stream<String> published = Project.classesOf(Project.LIBRARIES).stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .map(JavaClass::getName)
                .filter(name -> !name.contains(".internal."));
        assertThat(published).containsExactlyInAnyOrderElementsOf(Project.listing("published-classes.txt"));
    }
}
