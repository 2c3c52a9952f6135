package org.unseen.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceRule;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
class ModuleBoundariesTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.unseen");

    @Test
    void everyModuleDependsOnCoreAloneAndTheCommandLineKnowsNoEstimator() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("core")
                .definedBy("org.unseen", "org.unseen.diagnostics", "org.unseen.internal..")
                .layer("common")
                .definedBy("org.unseen.common..")
                .layer("abundance")
                .definedBy("org.unseen.abundance..")
                .layer("incidence")
                .definedBy("org.unseen.incidence..")
                .layer("diversity")
                .definedBy("org.unseen.diversity..")
                .layer("shared")
                .definedBy("org.unseen.shared..")
                .layer("bootstrap")
                .definedBy("org.unseen.bootstrap..")
                .layer("formats")
                .definedBy("org.unseen.formats..")
                .layer("testkit")
                .definedBy("org.unseen.testkit..")
                .layer("report")
                .definedBy("org.unseen.report..")
                .layer("web")
                .definedBy("org.unseen.web..")
                .layer("cli")
                .definedBy("org.unseen.cli..")
                .ensureAllClassesAreContainedInArchitecture()
                .whereLayer("core")
                .mayNotAccessAnyLayer()
                .whereLayer("common")
                .mayOnlyAccessLayers("core")
                .whereLayer("abundance")
                .mayOnlyAccessLayers("core", "common")
                .whereLayer("incidence")
                .mayOnlyAccessLayers("core", "common")
                .whereLayer("diversity")
                .mayOnlyAccessLayers("core", "common")
                .whereLayer("shared")
                .mayOnlyAccessLayers("core", "common")
                .whereLayer("bootstrap")
                .mayOnlyAccessLayers("core")
                .whereLayer("formats")
                .mayOnlyAccessLayers("core")
                .whereLayer("testkit")
                .mayOnlyAccessLayers("core")
                .whereLayer("report")
                .mayOnlyAccessLayers("core", "bootstrap", "formats")
                .whereLayer("web")
                .mayOnlyAccessLayers("core", "formats", "report")
                .whereLayer("cli")
                .mayOnlyAccessLayers("core", "bootstrap", "formats", "report", "web")
                .check(CLASSES);
    }

    @Test
    void theCommandLineUsesOnlyThePublicSideOfBootstrapAndFormats() {
        noClasses()
                .that()
                .resideInAnyPackage("org.unseen.cli..", "org.unseen.report..", "org.unseen.web..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.unseen.bootstrap.internal..", "org.unseen.formats.internal..")
                .check(CLASSES);
    }

    @Test
    void theBootstrapKnowsNoEstimator() {
        noClasses()
                .that()
                .resideInAPackage("org.unseen.bootstrap..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.unseen.internal.mixture", "org.unseen.internal.moments")
                .check(CLASSES);
    }

    @Test
    void noPackageIsInACycleExceptWithItsOwnInternal() {
        SliceRule rule = slices().matching("org.(**)").should().beFreeOfCycles();
        for (String api : CLASSES.stream()
                .filter(type -> !isInternal(type))
                .map(JavaClass::getPackageName)
                .collect(toSet())) {
            rule = rule.ignoreDependency(resideInAPackage(api), resideInAPackage(api + ".internal.."));
        }
        rule.check(CLASSES);
    }

    @Test
    void onlyTwinsForAbundanceAndIncidenceShareAName() {
        Set<String> twins = Set.of("org.unseen.abundance.internal", "org.unseen.incidence.internal");
        var packagesByName = CLASSES.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .collect(groupingBy(JavaClass::getSimpleName, mapping(JavaClass::getPackageName, toSet())));
        packagesByName.values().removeIf(packages -> packages.size() == 1 || packages.equals(twins));
        assertThat(packagesByName).isEmpty();
    }

    @Test
    void theApiHasNoRecordsAndShowsNothingInternal() {
        List<JavaClass> api = CLASSES.stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC) && !isInternal(type))
                .toList();
        assertThat(api).isNotEmpty().noneMatch(JavaClass::isRecord);
        for (JavaClass type : api) {
            assertThat(type.getAllRawSuperclasses()).as(type.getName()).noneMatch(ModuleBoundariesTest::isInternal);
            assertThat(type.getAllRawInterfaces()).as(type.getName()).noneMatch(ModuleBoundariesTest::isInternal);
            for (JavaMember member : type.getMembers()) {
                if (member.getModifiers().contains(JavaModifier.PUBLIC)
                        || member.getModifiers().contains(JavaModifier.PROTECTED)) {
                    assertThat(member.getAllInvolvedRawTypes())
                            .as(member.getFullName())
                            .noneMatch(ModuleBoundariesTest::isInternal);
                }
            }
        }
    }

    private static boolean isInternal(JavaClass type) {
        return type.getPackageName().contains(".internal");
    }
}
