<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.biomeforge</groupId>
    <artifactId>biomeforge-biomes</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>biomeforge-realm</artifactId>

  <properties>
    <biome.id>realm</biome.id>
  </properties>
</project>
