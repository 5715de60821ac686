package org.muster.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Random;
import java.util.UUID;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.muster.domain.decision.Command;

class ArchitectureTest {
    static final JavaClasses MUSTER = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("org.muster");

    @Test
    void the_two_services_never_use_each_other() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("storage")
                .definedBy("org.muster.storage..")
                .layer("commands")
                .definedBy("org.muster.command..")
                .layer("queries")
                .definedBy("org.muster.query..")
                .layer("app")
                .definedBy("org.muster.app..")
                .whereLayer("commands")
                .mayOnlyBeAccessedByLayers("app")
                .whereLayer("queries")
                .mayOnlyBeAccessedByLayers("app")
                .whereLayer("app")
                .mayNotBeAccessedByAnyLayer()
                .check(MUSTER);
    }

    @Test
    void the_domain_has_no_framework_no_io_and_no_clock() {
        classes()
                .that()
                .resideInAPackage("org.muster.domain..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.muster.domain..",
                        "org.jspecify..",
                        "java.lang..",
                        "java.math",
                        "java.text",
                        "java.time..",
                        "java.util",
                        "java.util.function",
                        "java.util.regex",
                        "java.util.stream")
                .check(MUSTER);
        noClasses()
                .that()
                .resideInAPackage("org.muster.domain..")
                .should()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(LocalDate.class, "now")
                .orShould()
                .callMethod(UUID.class, "randomUUID")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Clock.class, Random.class, System.class)
                .check(MUSTER);
    }

    @Test
    void the_domains_packages_have_no_cycle() {
        slices().matching("org.muster.domain.(**)").should().beFreeOfCycles().check(MUSTER);
    }

    @Test
    void a_command_lies_beneath_the_package_of_what_it_changes() {
        classes()
                .that()
                .implement(Command.class)
                .should()
                .resideInAnyPackage(
                        "org.muster.domain.incident.*",
                        "org.muster.domain.roster.*",
                        "org.muster.domain.radio.*",
                        "org.muster.domain.period.*",
                        "org.muster.domain.worksheet.*",
                        "org.muster.domain.list.*",
                        "org.muster.domain.comment.*")
                .check(MUSTER);
    }

    @Test
    void axon_stays_in_two_packages() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.muster.command.aggregates", "org.muster.storage.axon")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.axonframework..")
                .check(MUSTER);
    }

    @Test
    void every_package_is_null_marked() {
        assertThat(MUSTER.stream()
                        .filter(type -> !type.getPackage().isAnnotatedWith(NullMarked.class))
                        .map(type -> type.getPackageName()))
                .isEmpty();
    }
}
