import org.jspecify.annotations.NullMarked;

/** Gives a JUnit Jupiter test its bench. */
@NullMarked
module dev.comseg.junit {
  requires transitive dev.comseg.testbench;
  requires transitive org.junit.jupiter.api;

  exports dev.comseg.junit;

  opens dev.comseg.junit to
      org.junit.platform.commons;
}
