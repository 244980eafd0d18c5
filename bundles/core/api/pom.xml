<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.biomeforge</groupId>
    <artifactId>biomeforge-bundles</artifactId>
    <version>1.0.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>biomeforge-api</artifactId>
  <description>Immutable values and small service interfaces: all that a plugin imports.</description>

  <properties>
    <module.name>org.biomeforge.api</module.name>
    <javadoc.skip>false</javadoc.skip>
  </properties>
</project>
