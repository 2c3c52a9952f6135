<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.unseen</groupId>
    <artifactId>unseen-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>unseen-estimators-shared</artifactId>
  <description>Estimators of the species that two communities share.</description>

  <properties>
    <module.name>org.unseen.shared</module.name>
    <!-- This module has no API of its own, so its Javadoc shows the estimators that it registers. -->
    <javadoc.excluded>none</javadoc.excluded>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.unseen</groupId>
      <artifactId>unseen-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.unseen</groupId>
      <artifactId>unseen-estimators-common</artifactId>
    </dependency>
    <dependency>
      <groupId>org.unseen</groupId>
      <artifactId>unseen-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
