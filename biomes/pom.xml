<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.biomeforge</groupId>
    <artifactId>biomeforge</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>biomeforge-biomes</artifactId>
  <packaging>pom</packaging>
  <description>Builds each child's YAML and art into a bundle with no code.</description>

  <modules>
    <module>city</module>
    <module>desert</module>
    <module>forest</module>
    <module>dungeon</module>
    <module>goldmine</module>
  </modules>

  <build>
    <resources>
      <resource>
        <directory>${project.basedir}</directory>
        <includes>
          <include>biome.yaml</include>
          <include>art/**</include>
          <include>samples/**</include>
        </includes>
      </resource>
    </resources>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <executions>
            <execution>
              <id>default-jar</id>
              <phase>process-classes</phase>
            </execution>
          </executions>
          <configuration>
            <archive>
              <addMavenDescriptor>false</addMavenDescriptor>
              <manifestEntries>
                <Bundle-ManifestVersion>2</Bundle-ManifestVersion>
                <Bundle-SymbolicName>biome.${biome.id}</Bundle-SymbolicName>
                <Bundle-Version>1.0.0</Bundle-Version>
                <Biomeforge-Biome>${biome.id}</Biomeforge-Biome>
              </manifestEntries>
            </archive>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
