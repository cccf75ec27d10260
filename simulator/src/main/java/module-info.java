import org.jspecify.annotations.NullMarked;

/** Runs any design through time. */
@NullMarked
module dev.comseg.sim {
  requires transitive dev.comseg.rtl;
  requires org.objectweb.asm;

  exports dev.comseg.sim;
}
