<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.unseen</groupId>
    <artifactId>unseen-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>unseen-benchmarks</artifactId>
  <description>JMH kernels, whole-process races against other tools, and the simulation study.</description>

  <properties>
    <module.name>org.unseen.benchmarks</module.name>
    <jmh.version>1.37</jmh.version>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.unseen</groupId>
      <artifactId>unseen-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.unseen</groupId>
      <artifactId>unseen-bootstrap</artifactId>
    </dependency>
    <dependency>
      <groupId>org.unseen</groupId>
      <artifactId>unseen-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>org.unseen</groupId>
      <artifactId>unseen-report</artifactId>
    </dependency>
    <dependency>
      <groupId>org.unseen</groupId>
      <artifactId>unseen-estimators-abundance</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.unseen</groupId>
      <artifactId>unseen-estimators-incidence</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Not run by the build: benchmarks/run fetches this peer only for the race. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <configuration>
          <artifact>org.duckdb:duckdb_jdbc:1.5.6.0</artifact>
          <outputDirectory>${project.build.directory}/peers</outputDirectory>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/benchmarks.jar</outputFile>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
