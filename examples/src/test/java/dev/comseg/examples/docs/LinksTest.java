package dev.comseg.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LinksTest {
  private static final Pattern CODE = Pattern.compile("`[^`]*`");
  private static final Pattern TARGET = Pattern.compile("(?:]\\(|\\b(?:src|href)=\")([^)\"\\s]+)");
  private static final Pattern ABSOLUTE = Pattern.compile("[a-z]+:.*");

  @ParameterizedTest
  @MethodSource("dev.comseg.examples.docs.Page#all")
  void everyRelativeLinkAndImageLeadsSomewhere(Page page) {
    assertThat(brokenLinksOf(page)).as(page.toString()).isEmpty();
  }

  @Test
  void aMissingFileOrHeadingIsBrokenAndCodeIsNoLink() {
    List<String> lines =
        List.of(
            "## The `E` pin, again",
            "[a](pom.xml) [b](#the-e-pin-again) [c](https://example.org) `f[0](x)`",
            "![d](gone.png) <img src=\"gone.gif\"> [e](#gone) [f](docs/rs0012.md#gone)");

    assertThat(brokenLinksOf(Page.parse(Page.ROOT.resolve("page.md"), lines)))
        .containsExactly("gone.png", "gone.gif", "#gone", "docs/rs0012.md#gone");
  }

  private static List<String> brokenLinksOf(Page page) {
    return page.prose().stream()
        .flatMap(line -> TARGET.matcher(CODE.matcher(line).replaceAll("")).results())
        .map(match -> match.group(1))
        .filter(link -> !ABSOLUTE.matcher(link).matches() && !resolves(page, link))
        .toList();
  }

  private static boolean resolves(Page page, String link) {
    String[] parts = link.split("#", 2);
    if (parts[0].isEmpty()) {
      return anchorsOf(page).contains(parts[1]);
    }
    Path file = page.file().resolveSibling(parts[0]).normalize();
    boolean toHeading = parts.length == 2 && parts[0].endsWith(".md");
    return file.startsWith(Page.ROOT)
        && Files.exists(file)
        && (!toHeading || anchorsOf(Page.read(file)).contains(parts[1]));
  }

  /** A heading's anchor is its words in lower case, joined by hyphens. */
  private static List<String> anchorsOf(Page page) {
    return page.prose().stream()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", ""))
        .map(words -> words.strip().replace(' ', '-'))
        .toList();
  }
}
