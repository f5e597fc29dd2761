<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lincov</groupId>
    <artifactId>lincov-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>lincov-benchmarks</artifactId>
  <description>Timings and long checks, which benchmarks/run starts</description>

  <dependencies>
    <dependency>
      <groupId>org.lincov</groupId>
      <artifactId>lincov-host</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.lincov</groupId>
      <artifactId>lincov-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
