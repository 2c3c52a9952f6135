<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.unseen</groupId>
    <artifactId>unseen-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>unseen-report</artifactId>
  <description>Analyses, tables, sentences, figures and the HTML report. It has no public API.</description>

  <properties>
    <module.name>org.unseen.report</module.name>
    <!-- None of its classes is API. -->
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
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <!-- Writes PDF and reads fonts. Its jar also holds the font of all figures, Liberation Sans. -->
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <version>3.0.8</version>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <version>0.20.2</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.20</version>
      <scope>test</scope>
    </dependency>
    <!-- DejaVu Sans, the widest of the fonts that viewers substitute. -->
    <dependency>
      <groupId>net.sf.jasperreports</groupId>
      <artifactId>jasperreports-fonts</artifactId>
      <version>7.1.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.unseen</groupId>
      <artifactId>unseen-estimators-abundance</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.unseen</groupId>
      <artifactId>unseen-estimators-incidence</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.unseen</groupId>
      <artifactId>unseen-estimators-diversity</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.unseen</groupId>
      <artifactId>unseen-estimators-shared</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
