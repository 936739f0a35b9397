/** Monte Carlo studies. Start at {@link org.hushlink.study.Study}. */
@org.jspecify.annotations.NullMarked
module org.hushlink.study {
  requires static org.jspecify;
  requires transitive org.hushlink.core;
  requires de.rototor.pdfbox.graphics2d;
  requires java.desktop;
  requires org.apache.pdfbox;
  requires org.hushlink.io;

  exports org.hushlink.study;
  exports org.hushlink.study.method;
}
