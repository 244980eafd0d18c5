<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.biomeforge</groupId>
    <artifactId>biomeforge-bundles</artifactId>
    <version>1.0.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>biomeforge-web</artifactId>
  <description>The table in a browser, and its HTTP API.</description>

  <properties>
    <module.name>org.biomeforge.web</module.name>
    <animal.sniffer.skip>true</animal.sniffer.skip>
    <!-- Keep @types/three in .ci/package.json in step. -->
    <three.version>0.181.1</three.version>
    <slf4j.version>2.0.17</slf4j.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.biomeforge</groupId>
      <artifactId>biomeforge-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.biomeforge</groupId>
      <artifactId>biomeforge-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.biomeforge</groupId>
      <artifactId>biomeforge-scene</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.biomeforge</groupId>
      <artifactId>biomeforge-input</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.biomeforge</groupId>
      <artifactId>biomeforge-edit</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.biomeforge</groupId>
      <artifactId>biomeforge-kit</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.http.servlet-api</artifactId>
      <version>6.1.0</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.google.zxing</groupId>
      <artifactId>core</artifactId>
      <version>3.5.4</version>
    </dependency>

    <!-- bnd.bnd copies what is needed of these into the bundle. -->
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>three</artifactId>
      <version>${three.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <version>${slf4j.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
