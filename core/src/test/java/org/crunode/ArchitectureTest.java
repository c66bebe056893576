package org.crunode;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.crunode");

  @Test
  void eachLayerUsesOnlyThoseBelowIt() {
    var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String name :
        List.of("graph", "count", "text", "isogeny", "modular", "curve", "algebra", "internal")) {
      layers = layers.layer(name).definedBy("org.crunode." + name + "..");
    }
    layers
        .whereLayer("graph")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("count")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("text")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("isogeny")
        .mayOnlyBeAccessedByLayers("graph", "count", "text")
        .whereLayer("modular")
        .mayOnlyBeAccessedByLayers("graph", "count", "isogeny")
        .whereLayer("curve")
        .mayOnlyBeAccessedByLayers("graph", "count", "isogeny", "text")
        .whereLayer("internal")
        .mayNotAccessAnyLayer()
        .check(CLASSES);
  }

  @Test
  void ringsStaysBehindOneClass() {
    noClasses()
        .that()
        .doNotHaveSimpleName("NumberFields")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("cc.redberry..")
        .check(CLASSES);
  }

  /** Lines may be added to the list, and never changed or removed: users' programs rely on them. */
  @Test
  void thePublicApiIsTheListedOne() throws IOException {
    List<String> api =
        CLASSES.stream()
            .filter(
                type ->
                    !type.getPackageName().contains("internal")
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
            .map(type -> type.reflect())
            .flatMap(
                type ->
                    Stream.of(type.getDeclaredMethods(), type.getConstructors(), type.getFields())
                        .flatMap(Arrays::stream))
            .map(
                member ->
                    member instanceof java.lang.reflect.Executable e
                        ? e.toGenericString()
                        : member.toString())
            .filter(line -> line.startsWith("public"))
            .map(
                line -> line.replaceAll("java\\.(\\w+\\.)+|org\\.crunode\\.|public |abstract ", ""))
            .sorted()
            .toList();
    Files.write(Path.of("target/api.txt"), api);
    assertThat(api).noneMatch(line -> line.contains("internal"));
    assertThat(api)
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(Path.of("src/test/resources/api.txt")));
  }
}
