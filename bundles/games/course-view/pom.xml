<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.biomeforge</groupId>
    <artifactId>biomeforge-bundles</artifactId>
    <version>1.0.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>biomeforge-course-view</artifactId>
  <description>Shows a course and its Solver's run, as a picture and as an animated .glb.</description>

  <properties>
    <module.name>org.biomeforge.course.view</module.name>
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
      <artifactId>biomeforge-course</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.biomeforge</groupId>
      <artifactId>biomeforge-gltf</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.biomeforge</groupId>
      <artifactId>biomeforge-kit</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.biomeforge</groupId>
      <artifactId>biomeforge-png</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
