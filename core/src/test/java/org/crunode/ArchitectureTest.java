package org.crunode;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
    List<List<String>> layers =
        List.of(
            List.of("graph..", "text.."),
            List.of("isogeny.."),
            List.of("cm.."),
            List.of("count.."),
            List.of("step.."),
            List.of("modular..", "curve.."),
            List.of("algebra.."),
            List.of("internal.syntax", "internal.ring"),
            List.of("internal.transform"),
            List.of("internal"));
    List<String> above = new ArrayList<>();
    for (List<String> layer : layers) {
      layer.forEach(name -> above.add("org.crunode." + name));
      for (String name : layer) {
        String own = "org.crunode." + name;
        noClasses()
            .that()
            .resideInAPackage(own)
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(
                above.stream().filter(other -> !other.equals(own)).toArray(String[]::new))
            .check(CLASSES);
      }
    }
    assertThat(CLASSES)
        .allMatch(
            type ->
                type.getPackageName().equals("org.crunode")
                    || JavaClass.Predicates.resideInAnyPackage(above.toArray(String[]::new))
                        .test(type));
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
