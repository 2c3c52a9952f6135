<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.unseen</groupId>
    <artifactId>unseen-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>unseen-spark</artifactId>
  <description>Estimates for each group of an Apache Spark table.</description>

  <properties>
    <module.name>org.unseen.spark</module.name>
    <!-- Spark's jars cannot go on the module path. -->
    <legacyMode>true</legacyMode>
    <!-- What spark-submit would pass, as far as the tests need it. -->
    <argLine>-Xmx2g --add-opens=java.base/sun.nio.ch=ALL-UNNAMED --add-opens=java.base/java.nio=ALL-UNNAMED --enable-native-access=ALL-UNNAMED</argLine>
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
      <artifactId>unseen-estimators-abundance</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.unseen</groupId>
      <artifactId>unseen-estimators-incidence</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.unseen</groupId>
      <artifactId>unseen-estimators-diversity</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
      <version>4.3.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.unseen</groupId>
      <artifactId>unseen-example-plugin</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <environmentVariables>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
          </environmentVariables>
        </configuration>
      </plugin>
      <!-- A second jar with all that Spark lacks, so that a job needs to name only one. -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <shadedArtifactAttached>true</shadedArtifactAttached>
              <shadedClassifierName>all</shadedClassifierName>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <!-- Spark's own Guava comes first on the class path, and on 3.5 is from 2013. -->
              <relocations>
                <relocation>
                  <pattern>com.google</pattern>
                  <shadedPattern>org.unseen.spark.internal.shaded.google</shadedPattern>
                  <excludes>
                    <!-- Abundance.of takes one. -->
                    <exclude>com.google.common.collect.Multiset</exclude>
                    <exclude>com.google.common.collect.Multiset$Entry</exclude>
                  </excludes>
                </relocation>
              </relocations>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ApacheNoticeResourceTransformer"/>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
