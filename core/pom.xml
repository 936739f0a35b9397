<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hushlink</groupId>
    <artifactId>hushlink-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>hushlink-core</artifactId>
  <name>Hushlink core</name>
  <description>The solvers. No runtime dependency.</description>
</project>
