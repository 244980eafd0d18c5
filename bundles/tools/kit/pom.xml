<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.biomeforge</groupId>
    <artifactId>biomeforge-bundles</artifactId>
    <version>1.0.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>biomeforge-kit</artifactId>
  <description>The modder's kit: checks a biome, and writes examples to start from.</description>

  <properties>
    <module.name>org.biomeforge.kit</module.name>
    <animal.sniffer.skip>true</animal.sniffer.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.biomeforge</groupId>
      <artifactId>biomeforge-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../../../docs</directory>
        <includes>
          <include>biome.schema.json</include>
        </includes>
        <targetPath>org/biomeforge/kit/examples</targetPath>
      </resource>
    </resources>
  </build>
</project>
