/** The command line. */
@org.jspecify.annotations.NullMarked
module org.hushlink.cli {
  requires static org.jspecify;
  requires info.picocli;
  requires org.hushlink.io;
  requires org.hushlink.study;

  opens org.hushlink.cli to
      info.picocli;
}
