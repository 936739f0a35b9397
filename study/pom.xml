<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.hushlink</groupId>
    <artifactId>hushlink-parent</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>hushlink-study</artifactId>
  <name>Hushlink studies</name>
  <description>Monte Carlo studies: channel models, sweeps, statistics, figures and reports.</description>

  <dependencies>
    <dependency>
      <groupId>org.hushlink</groupId>
      <artifactId>hushlink-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hushlink</groupId>
      <artifactId>hushlink-io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <version>3.0.5</version>
    </dependency>
    <dependency>
      <groupId>de.rototor.pdfbox</groupId>
      <artifactId>graphics2d</artifactId>
      <version>3.0.5</version>
    </dependency>
  </dependencies>
</project>
