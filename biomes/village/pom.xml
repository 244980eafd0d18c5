<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.biomeforge</groupId>
    <artifactId>biomeforge-biomes</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>biomeforge-village</artifactId>

  <properties>
    <biome.id>village</biome.id>
  </properties>
</project>
