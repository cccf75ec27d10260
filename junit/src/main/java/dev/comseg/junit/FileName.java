package dev.comseg.junit;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Names a test's files, as in {@code com.acme.MenuTest.scrolls-3} for its third invocation. */
final class FileName {
  private static final int LONGEST = 200;
  private static final Pattern INVOCATION = Pattern.compile("invocation:#([0-9]+)");

  private FileName() {}

  static String of(ExtensionContext test) {
    Method method = test.getRequiredTestMethod();
    StringBuilder name = new StringBuilder(test.getRequiredTestClass().getName().replace('$', '.'));
    name.append('.').append(method.getName());
    for (Matcher invocation = INVOCATION.matcher(test.getUniqueId()); invocation.find(); ) {
      name.append('-').append(invocation.group(1));
    }
    String portable =
        name.substring(Math.max(0, name.length() - LONGEST)).replaceAll("[^\\w.-]", "_");
    // Two tests must never share a file.
    return portable.contentEquals(name) && !isOverloaded(method)
        ? portable
        : portable + "-" + Integer.toHexString(test.getUniqueId().hashCode());
  }

  private static boolean isOverloaded(Method method) {
    return Arrays.stream(method.getDeclaringClass().getDeclaredMethods())
        .anyMatch(other -> other.getName().equals(method.getName()) && !other.equals(method));
  }
}
