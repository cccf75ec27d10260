package dev.comseg.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The shape that docs/architecture.md describes, held on all the code that is shipped. */
class ArchitectureTest {
  private static final String BENCH = "dev.comseg.bench";

  /** The parts of the testbench. Each may use those before it. */
  private static final List<String> LAYERS =
      List.of(
          "values", "text", "bus", "spec", "analog", "adapter", "profile", "chip", "setup", "board",
          "traffic", "check", "run", "drive", "out", "front");

  private static final JavaClasses SHIPPED =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(
              place -> !place.contains("/dev/comseg/testing/") && !place.contains("/test/"))
          .importPackages("dev.comseg");

  @Test
  void theTestbenchFlowsFromProfilesToOutputs() {
    Set<String> seen = new HashSet<>();
    List<String> upwards = new ArrayList<>();
    for (JavaClass user : SHIPPED) {
      for (Dependency use : user.getDirectDependenciesFromSelf()) {
        if (isInBench(user) && isInBench(use.getTargetClass())) {
          seen.add(layerOf(user));
          if (LAYERS.indexOf(layerOf(use.getTargetClass())) > LAYERS.indexOf(layerOf(user))) {
            upwards.add(use.getDescription());
          }
        }
      }
    }

    assertThat(seen).containsExactlyInAnyOrderElementsOf(LAYERS);
    assertThat(upwards).isEmpty();
  }

  @Test
  void noPackagesImportEachOther() {
    slices()
        .assignedFrom(
            by(
                "package",
                type ->
                    type.getPackageName().equals(BENCH) ? layerOf(type) : type.getPackageName()))
        .should()
        .beFreeOfCycles()
        .check(SHIPPED);
  }

  /** A sealed type must name its subtypes, and an annotation the extension that serves it. */
  @Test
  void noFilesImportEachOther() {
    slices()
        .assignedFrom(by("file", ArchitectureTest::familyOf))
        .should()
        .beFreeOfCycles()
        .ignoreDependency("dev.comseg.junit.WithBench", "dev.comseg.junit.BenchExtension")
        .check(SHIPPED);
  }

  /** A comparison and a switch both read the constants. The two other uses are defaults. */
  @Test
  void onlyTheProfilesKnowWhichChipIsWhich() {
    Set<String> askers = new TreeSet<>();
    for (String chips : List.of(BENCH + ".Chip", "dev.comseg.chips.ChipDesign")) {
      SHIPPED
          .get(chips)
          .getFieldAccessesToSelf()
          .forEach(access -> askers.add(fileOf(access.getOriginOwner()).getName()));
      askers.remove(chips);
    }

    assertThat(askers)
        .filteredOn(name -> !name.startsWith(BENCH + ".chip."))
        .containsExactly(HeadStart.class.getName(), ListCommand.class.getName());
  }

  @Test
  void theOrderOfAnEnumMeansNothing() {
    noClasses().should().callMethod(EnumSet.class, "range", Enum.class, Enum.class).check(SHIPPED);
  }

  @Test
  void eachFileHasANameOfItsOwn() {
    Map<String, Long> uses =
        SHIPPED.stream()
            .filter(type -> type.isTopLevelClass() && !type.getName().contains("-"))
            .collect(Collectors.groupingBy(JavaClass::getSimpleName, Collectors.counting()));

    assertThat(uses.entrySet().stream().filter(name -> name.getValue() > 1)).isEmpty();
  }

  private static boolean isInBench(JavaClass type) {
    return (type.getPackageName() + ".").startsWith(BENCH + ".");
  }

  /** The exported package has the words that all parts use, and the front that uses all parts. */
  private static String layerOf(JavaClass type) {
    if (!type.getPackageName().equals(BENCH)) {
      return type.getPackageName().substring(BENCH.length() + 1).replaceFirst("\\..*", "");
    }
    return switch (fileOf(type.getBaseComponentType()).getSimpleName()) {
      case "Chip", "Setup" -> "setup";
      case "Bench", "PanelBench", "Hdl", "Waveforms" -> "front";
      default -> "values";
    };
  }

  private static JavaClass fileOf(JavaClass type) {
    return type.getEnclosingClass().map(ArchitectureTest::fileOf).orElse(type);
  }

  private static String familyOf(JavaClass type) {
    JavaClass file = fileOf(type);
    return Stream.concat(file.getAllRawSuperclasses().stream(), file.getAllRawInterfaces().stream())
        .filter(
            parent ->
                parent.getPackageName().equals(file.getPackageName())
                    && parent.reflect().isSealed())
        .findFirst()
        .orElse(file)
        .getName();
  }

  private static SliceAssignment by(String what, Function<JavaClass, String> slice) {
    return new SliceAssignment() {
      @Override
      public SliceIdentifier getIdentifierOf(JavaClass type) {
        return type.getPackageName().startsWith("dev.comseg")
            ? SliceIdentifier.of(slice.apply(type))
            : SliceIdentifier.ignore();
      }

      @Override
      public String getDescription() {
        return what;
      }
    };
  }
}
