package dev.comseg.cli;

import static java.util.stream.Collectors.joining;

import dev.comseg.testing.Outside;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A program that was written against the released classes still compiles and links. */
class ReleasedApiTest {
  private final Released released = new Released("api.txt");

  @Test
  void noExportedClassOrMemberIsLost() throws IOException, ReflectiveOperationException {
    for (String module : List.of("rtl-model", "simulator", "testbench", "junit")) {
      Path sources = Outside.projectRoot().resolve(module + "/src/main/java");
      String descriptor = Files.readString(sources.resolve("module-info.java"));
      String heading = matches("(?m)^(module \\S+)", descriptor).get(0);
      released.found(
          heading, matches("(exports [\\w.]+|requires transitive [\\w.]+);", descriptor));
      for (String exported : matches("exports ([\\w.]+);", descriptor)) {
        describePackage(exported, sources.resolve(exported.replace('.', '/')));
      }
    }
    released.assertNothingLost();
  }

  private void describePackage(String name, Path folder)
      throws IOException, ReflectiveOperationException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        for (String type : matches("^(\\w+)\\.java$", file.getFileName().toString())) {
          describe(Class.forName(name + "." + type));
        }
      }
    }
  }

  private void describe(Class<?> type) throws ReflectiveOperationException {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    List<String> facts = new ArrayList<>(List.of("is " + kindOf(type)));
    for (Class<?> above = type; above != null; above = above.getSuperclass()) {
      Stream.concat(Stream.of(above), Stream.of(above.getInterfaces()))
          .filter(other -> other != type && other != Object.class)
          .filter(other -> Modifier.isPublic(other.getModifiers()))
          .forEach(other -> facts.add("is a " + shortName(other)));
    }
    if (type.isInterface() && !type.isSealed()) {
      // One more of these would break every implementation, or every use of an annotation.
      facts.add("requires " + requiredMethods(type));
    }
    Stream.of(type.getConstructors()).forEach(made -> facts.add("new" + parameters(made)));
    Stream.of(type.getMethods())
        .filter(method -> !method.isBridge())
        .filter(method -> method.getDeclaringClass().getName().startsWith("dev.comseg."))
        .forEach(method -> facts.add(signature(method)));
    for (Field field : type.getFields()) {
      facts.add(member(field, "", field.getGenericType()) + constantOf(field));
    }
    released.found(type.getName(), facts);
    for (Class<?> nested : type.getDeclaredClasses()) {
      describe(nested);
    }
  }

  private static String kindOf(Class<?> type) {
    if (type.isInterface()) {
      return type.isAnnotation() ? "an annotation" : "an interface";
    }
    return Modifier.isFinal(type.getModifiers()) || type.isSealed() ? "a class" : "an open class";
  }

  private static List<String> requiredMethods(Class<?> type) {
    return Stream.of(type.getMethods())
        .filter(method -> Modifier.isAbstract(method.getModifiers()))
        .filter(method -> method.getDefaultValue() == null)
        .map(Method::getName)
        .sorted()
        .toList();
  }

  private static String signature(Method method) {
    Object byDefault = method.getDefaultValue();
    return member(method, parameters(method), method.getGenericReturnType())
        + (byDefault == null ? "" : " = " + Arrays.deepToString(new Object[] {byDefault}));
  }

  private static String member(Member member, String parameters, Type type) {
    return (Modifier.isStatic(member.getModifiers()) ? "static " : "")
        + member.getName()
        + parameters
        + ": "
        + shortName(type);
  }

  /** The compiler copies a constant into its user, so its value is a promise too. */
  private static String constantOf(Field field) throws IllegalAccessException {
    boolean plain = field.getType().isPrimitive() || field.getType() == String.class;
    return plain && Modifier.isStatic(field.getModifiers()) ? " = " + field.get(null) : "";
  }

  private static String parameters(Executable code) {
    String types = shortNames(code.getGenericParameterTypes());
    String thrown = shortNames(code.getGenericExceptionTypes());
    return "("
        + (code.isVarArgs() ? types.replaceFirst("\\[]$", "...") : types)
        + (thrown.isEmpty() ? ")" : ") throws " + thrown);
  }

  private static String shortNames(Type[] types) {
    return Stream.of(types).map(ReleasedApiTest::shortName).collect(joining(", "));
  }

  private static String shortName(Type type) {
    return type.getTypeName().replaceAll("dev\\.comseg\\.|java\\.(lang|util)\\.", "");
  }

  private static List<String> matches(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
