<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.biomeforge</groupId>
    <artifactId>biomeforge-trained-policies</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>biomeforge-policy-steer</artifactId>

  <properties>
    <policy.id>steer</policy.id>
  </properties>
</project>
