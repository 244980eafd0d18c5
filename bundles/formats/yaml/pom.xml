<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.biomeforge</groupId>
    <artifactId>biomeforge-bundles</artifactId>
    <version>1.0.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>biomeforge-yaml</artifactId>
  <description>Reads biome.yaml.</description>

  <properties>
    <module.name>org.biomeforge.yaml</module.name>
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
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
    </dependency>
    <dependency>
      <groupId>org.biomeforge</groupId>
      <artifactId>biomeforge-wfc</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.biomeforge</groupId>
      <artifactId>biomeforge-paths</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.biomeforge</groupId>
      <artifactId>biomeforge-policy-weights</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>1.5.9</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
