package org.pemax;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> ORDER =
      List.of(
          "input",
          "stats",
          "protocol",
          "engine",
          "simulation",
          "analysis",
          "ingest",
          "platform",
          "audit",
          "access",
          "trial",
          "look",
          "planning",
          "notify",
          "evidence",
          "backup",
          "report",
          "web",
          "cli");
  private static final String[] PURE = packages(0, ORDER.indexOf("platform"));

  /** The JDK lets these differ in the last bit between platforms. */
  private static final Set<String> PLATFORM_DEPENDENT =
      Set.of(
          "exp", "expm1", "log", "log1p", "log10", "pow", "cbrt", "hypot", "sin", "cos", "tan",
          "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh", "random");

  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.pemax");

  @Test
  void aPackageUsesOnlyThoseBeforeIt() {
    classes().should().resideInAnyPackage(packages(0, ORDER.size())).check(SOURCE);
    for (int i = 1; i < ORDER.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(i - 1, i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(i, ORDER.size()))
          .check(SOURCE);
    }
  }

  @Test
  void theEngineKnowsNoFrameworkOrDatabase() {
    noClasses()
        .that()
        .resideInAnyPackage(PURE)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.quarkus..", "jakarta..", "org.hibernate..", "java.sql..")
        .check(SOURCE);
  }

  @Test
  void theEngineReadsNoClockAndGivesTheSameBitsEverywhere() {
    noClasses()
        .that()
        .resideInAnyPackage(PURE)
        .should()
        .callMethodWhere(
            DescribedPredicate.describe("vary by time or platform", ArchitectureTest::varies))
        .check(SOURCE);
  }

  private static boolean varies(JavaMethodCall call) {
    String name = call.getName();
    return call.getTargetOwner().isEquivalentTo(Math.class)
        ? PLATFORM_DEPENDENT.contains(name)
        : Set.of("now", "currentTimeMillis", "nanoTime").contains(name);
  }

  private static String[] packages(int from, int to) {
    return ORDER.subList(from, to).stream()
        .map(name -> "org.pemax." + name + "..")
        .toArray(String[]::new);
  }
}
