<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.gtgeodesic</groupId>
    <artifactId>geodesic-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>geodesic-core</artifactId>
  <description>Geodesic solvers, tracers and areas, with no dependency beyond the JDK.</description>

  <properties>
    <module.name>org.gtgeodesic.core</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>net.sf.geographiclib</groupId>
      <artifactId>GeographicLib-Java</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
