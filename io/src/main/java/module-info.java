/** Reads and writes Hushlink's files. Only Hushlink's own modules may use it. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The modules that it exports to are compiled later.
module org.hushlink.io {
  requires static org.jspecify;
  requires transitive org.hushlink.core;
  requires de.siegmar.fastcsv;
  requires io.jhdf;
  requires org.dhatim.fastexcel.reader;
  requires org.snakeyaml.engine;
  requires tools.jackson.core;

  exports org.hushlink.io.document to
      org.hushlink.cli,
      org.hushlink.study;
  exports org.hushlink.io.network to
      org.hushlink.cli,
      org.hushlink.study;
  exports org.hushlink.io.output to
      org.hushlink.cli,
      org.hushlink.study;
  exports org.hushlink.io.text to
      org.hushlink.cli,
      org.hushlink.study;
}
