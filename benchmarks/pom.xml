<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.lincov</groupId>
    <artifactId>lincov-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>lincov-benchmarks</artifactId>
  <description>Timings and long checks, which benchmarks/run starts</description>

  <properties>
    <jmh.version>1.37</jmh.version>
  </properties>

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
    <dependency>
      <groupId>org.lincov</groupId>
      <artifactId>lincov-solver-homotopy</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.lincov</groupId>
      <artifactId>lincov-estimators</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- benchmarks/run compiles the sources itself, with JMH's annotation processor. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <outputDirectory>${project.build.directory}/jmh</outputDirectory>
          <artifactItems>
            <artifactItem>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-core</artifactId>
              <version>${jmh.version}</version>
            </artifactItem>
            <artifactItem>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </artifactItem>
            <artifactItem>
              <groupId>net.sf.jopt-simple</groupId>
              <artifactId>jopt-simple</artifactId>
              <version>5.0.4</version>
            </artifactItem>
            <artifactItem>
              <groupId>org.apache.commons</groupId>
              <artifactId>commons-math3</artifactId>
              <version>3.6.1</version>
            </artifactItem>
          </artifactItems>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
