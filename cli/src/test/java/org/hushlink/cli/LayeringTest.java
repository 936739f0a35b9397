package org.hushlink.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Dependencies point one way. The module declarations guard what crosses between modules. */
class LayeringTest {
  private static final String IO = "org.hushlink.io..";
  private static final String STUDY = "org.hushlink.study..";
  private static final String CLI = "org.hushlink.cli..";
  private static final String LINALG = "org.hushlink.internal.linalg..";
  private static final String INTERIOR = "org.hushlink.internal.optim.ipm..";
  private static final String NETWORK = "org.hushlink.network..";
  private static final String SOLVE = "org.hushlink.solve..";
  private static final String[] METHODS = {
    "org.hushlink.internal.method.local..",
    "org.hushlink.internal.method.sca..",
    "org.hushlink.internal.method.bnb.."
  };

  private static JavaClasses all;

  @BeforeAll
  static void load() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    all =
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.hushlink");
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.hushlink.(**)").should().beFreeOfCycles().check(all);
    slices().matching("org.hushlink.io.(*)..").should().beFreeOfCycles().check(all);
    slices().matching("org.hushlink.study.(*)..").should().beFreeOfCycles().check(all);
  }

  @Test
  void theLibraryNeedsOnlyTheJdk() {
    classes()
        .that()
        .resideOutsideOfPackages(IO, STUDY, CLI)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.hushlink..", "java..", "jdk..", "org.jspecify..")
        .check(all);
  }

  @Test
  void theNumericalLayersKnowNothingOfRadio() {
    classes()
        .that()
        .resideInAnyPackage(LINALG, INTERIOR)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(LINALG, INTERIOR, "java..", "jdk..", "org.jspecify..")
        .check(all);
  }

  @Test
  void theModelAndTheExportedTypesKnowNoMethod() {
    noClasses()
        .that()
        .resideInAnyPackage("org.hushlink.internal.problem..", NETWORK, SOLVE)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(METHODS)
        .check(all);
  }

  @Test
  void theSimulationSharesNoFormulaWithTheSolver() {
    noClasses()
        .that()
        .resideInAPackage("org.hushlink.internal.simulation..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.hushlink.internal.problem..", LINALG)
        .check(all);
  }

  @Test
  void onlyTheCommandLineKnowsOfFlags() {
    noClasses()
        .that()
        .resideOutsideOfPackage(CLI)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(CLI, "picocli..")
        .check(all);
  }
}
