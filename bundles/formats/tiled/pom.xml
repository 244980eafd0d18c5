<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.biomeforge</groupId>
    <artifactId>biomeforge-bundles</artifactId>
    <version>1.0.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>biomeforge-tiled</artifactId>
  <description>Writes a map as layers of tiles: for the Tiled editor, for Godot, and as CSV.</description>

  <properties>
    <module.name>org.biomeforge.tiled</module.name>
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
      <artifactId>biomeforge-gltf</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.biomeforge</groupId>
      <artifactId>biomeforge-input</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.biomeforge</groupId>
      <artifactId>biomeforge-png</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.biomeforge</groupId>
      <artifactId>biomeforge-tiledfile</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
