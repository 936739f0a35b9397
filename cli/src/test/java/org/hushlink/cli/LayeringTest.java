package org.hushlink.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Dependencies point one way. The module declarations guard what crosses between modules. */
class LayeringTest {
  private static final String IO = "org.hushlink.io..";
  private static final String STUDY = "org.hushlink.study..";
  private static final String CLI = "org.hushlink.cli..";
  private static final String LINALG = "org.hushlink.internal.linalg..";
  private static final String OPTIM = "org.hushlink.internal.optim..";
  private static final String CHANNEL = "org.hushlink.internal.channel..";
  private static final String PROBLEM = "org.hushlink.internal.problem..";
  private static final String CERTIFICATE = "org.hushlink.internal.certificate..";
  private static final String RESULT = "org.hushlink.internal.result..";
  private static final String METHOD = "org.hushlink.internal.method..";
  private static final String[] EXPORTED = {"org.hushlink.network..", "org.hushlink.solve.."};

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
        .resideInAnyPackage(LINALG, OPTIM)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(LINALG, OPTIM, "java..", "jdk..", "org.jspecify..")
        .check(all);
  }

  @Test
  void eachLayerOfTheCoreKnowsOnlyThoseBelowIt() {
    List<String> layers = List.of(LINALG, OPTIM, CHANNEL, PROBLEM, CERTIFICATE, RESULT, METHOD);
    for (int k = 0; k < layers.size() - 1; k++) {
      noClasses()
          .that()
          .resideInAPackage(layers.get(k))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(layers.subList(k + 1, layers.size()).toArray(String[]::new))
          .check(all);
    }
  }

  @Test
  void theExportedTypesKnowNothingInternal() {
    noClasses()
        .that()
        .resideInAnyPackage(EXPORTED)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.hushlink.internal..")
        .check(all);
  }

  @Test
  void theModelAndItsCertificatesTrustNoSolver() {
    noClasses()
        .that()
        .resideInAnyPackage(CHANNEL, PROBLEM, CERTIFICATE)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(OPTIM)
        .check(all);
  }

  @Test
  void theCoreStartsNoThread() {
    noClasses()
        .that()
        .resideOutsideOfPackages(IO, STUDY, CLI)
        .should()
        .callMethod(Thread.class, "start")
        .check(all);
  }

  @Test
  void everyClassNameHasOneMeaning() {
    assertThat(all.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .filteredOn(name -> !name.endsWith("-info"))
        .doesNotHaveDuplicates();
  }

  @Test
  void theSimulationSharesNoFormulaWithTheSolver() {
    noClasses()
        .that()
        .resideInAPackage("org.hushlink.internal.simulation..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(PROBLEM, CHANNEL, LINALG)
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
