package dev.extant;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** From the top down. A package may use only those after it. */
    private static final List<String> LAYERS = Stream.of(
                    "service.jobs.web",
                    "service.jobs.worker",
                    "service.jobs",
                    "service.kinds",
                    "service.kinds.maps",
                    "service.kinds.classes",
                    "service.queries",
                    "service.plans",
                    "service.charts",
                    "service.files",
                    "service.store",
                    "service.access",
                    "service.definitions.scripts",
                    "service.definitions.steenrod",
                    "service.definitions.presented",
                    "service.definitions.catalogue",
                    "service.definitions",
                    "service.definitions.spec",
                    "service.http",
                    "service.database",
                    "service.startup",
                    "service.json",
                    "service.problem",
                    "math.secondary",
                    "math.ext.names",
                    "math.ext.products",
                    "math.ext.maps",
                    "math.ext",
                    "math.tuned",
                    "math.tuned.schedule",
                    "math.tuned.step",
                    "math.tuned.basis",
                    "math.steenrod.module",
                    "math.steenrod.words",
                    "math.steenrod",
                    "math.groebner",
                    "math.groebner.commutative",
                    "math.groebner.module",
                    "math.groebner.ring",
                    "math.resolution.work",
                    "math.resolution",
                    "math.syntax",
                    "math.algebra",
                    "math.linear.rows",
                    "math.linear.packed",
                    "math.linear")
            .map(name -> "dev.extant." + name)
            .toList();

    private static final JavaClasses SOURCE = new ClassFileImporter()
            .importUrl(ExtantApplication.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation());

    private static String[] layers(int from, int to) {
        return LAYERS.subList(from, to).toArray(String[]::new);
    }

    @Test
    void everyClassBelongsToALayer() {
        classes()
                .that()
                .resideOutsideOfPackage("dev.extant")
                .should()
                .resideInAnyPackage(layers(0, LAYERS.size()))
                .check(SOURCE);
    }

    @Test
    void importsPointDown() {
        for (int cut = 1; cut < LAYERS.size(); cut++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(layers(cut, LAYERS.size()))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(layers(0, cut))
                    .check(SOURCE);
        }
    }

    @Test
    void theMathematicsUsesNoFramework() {
        noClasses()
                .that()
                .resideInAPackage("dev.extant.math..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.springframework..",
                        "jakarta..",
                        "org.hibernate..",
                        "java.sql..",
                        "tools.jackson..",
                        "com.fasterxml..")
                .check(SOURCE);
    }

    @Test
    void vectorInstructionsStayInLinearAlgebra() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.extant.math.linear..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator..")
                .check(SOURCE);
    }
}
