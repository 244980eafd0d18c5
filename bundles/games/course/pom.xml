<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.biomeforge</groupId>
    <artifactId>biomeforge-bundles</artifactId>
    <version>1.0.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>biomeforge-course</artifactId>
  <description>The platform and racing games, and the agents that lay and play their courses.</description>

  <properties>
    <module.name>org.biomeforge.course</module.name>
    <animal.sniffer.skip>true</animal.sniffer.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.biomeforge</groupId>
      <artifactId>biomeforge-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.biomeforge</groupId>
      <artifactId>biomeforge-input</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.biomeforge</groupId>
      <artifactId>biomeforge-yaml</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.biomeforge</groupId>
      <artifactId>biomeforge-learned</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
