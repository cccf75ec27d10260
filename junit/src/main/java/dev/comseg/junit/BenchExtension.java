package dev.comseg.junit;

import dev.comseg.bench.Bench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.platform.commons.support.AnnotationSupport;
import org.opentest4j.TestAbortedException;

/** Ties a test's benches to its life cycle. */
final class BenchExtension implements ParameterResolver, AfterEachCallback {
  private static final Namespace NAMESPACE = Namespace.create(BenchExtension.class);

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    Class<?> type = parameter.getParameter().getType();
    return type == Bench.class || type == Benches.class;
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    if (context.getTestMethod().isEmpty()) {
      throw new ParameterResolutionException(
          "a bench belongs to one test; take it as a parameter of the test or of a @BeforeEach"
              + " method");
    }
    TestBenches benches = context.getStore(NAMESPACE).get(TestBenches.class, TestBenches.class);
    if (benches == null) {
      benches = new TestBenches(nearestAnnotation(context), FileName.of(context));
      context.getStore(NAMESPACE).put(TestBenches.class, benches);
    }
    return parameter.getParameter().getType() == Bench.class ? benches.annotated() : benches;
  }

  @Override
  public void afterEach(ExtensionContext context) throws IOException {
    TestBenches benches = context.getStore(NAMESPACE).remove(TestBenches.class, TestBenches.class);
    if (benches == null) {
      return;
    }
    Path folder =
        Path.of(context.getConfigurationParameter("comseg.output.dir").orElse("target/comseg"));
    // A test that an assumption stopped has not failed.
    if (context
        .getExecutionException()
        .filter(e -> !(e instanceof TestAbortedException))
        .isEmpty()) {
      benches.discard(folder);
    } else {
      benches.keep(folder, System.out);
    }
  }

  private static WithBench nearestAnnotation(ExtensionContext context) {
    Optional<WithBench> here =
        AnnotationSupport.findAnnotation(context.getElement(), WithBench.class);
    return here.orElseGet(() -> nearestAnnotation(context.getParent().orElseThrow()));
  }
}
