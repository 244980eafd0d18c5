<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.biomeforge</groupId>
    <artifactId>biomeforge</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>biomeforge-trained-policies</artifactId>
  <packaging>pom</packaging>
  <description>Builds each child's policy.yaml and weights into a bundle with no code.</description>

  <modules>
    <module>adversarial-dungeon</module>
    <module>adversarial-forest</module>
    <module>course-platform</module>
    <module>course-racing</module>
    <module>rl-city</module>
    <module>rl-desert</module>
    <module>rl-forest</module>
    <module>rl-scalar-city</module>
    <module>rl-scalar-desert</module>
    <module>rl-scalar-forest</module>
    <module>steer</module>
    <module>wcrl-goldmine</module>
    <module>pcgrl-narrow-binary</module>
    <module>pcgrl-turtle-binary</module>
    <module>pcgrl-wide-binary</module>
    <module>pcgrl-narrow-zelda</module>
    <module>pcgrl-turtle-zelda</module>
    <module>pcgrl-wide-zelda</module>
    <module>pcgrl-narrow-sokoban</module>
    <module>pcgrl-turtle-sokoban</module>
    <module>pcgrl-wide-sokoban</module>
  </modules>

  <properties>
    <!-- A request with goals and no policy gets the one of highest rank above 0. -->
    <policy.goalRank>0</policy.goalRank>
  </properties>

  <build>
    <resources>
      <resource>
        <directory>${project.basedir}</directory>
        <includes>
          <include>policy.yaml</include>
          <include>weights.safetensors</include>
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
                <Bundle-SymbolicName>policy.${policy.id}</Bundle-SymbolicName>
                <Bundle-Version>1.0.0</Bundle-Version>
                <Biomeforge-Policy>${policy.id}</Biomeforge-Policy>
                <Biomeforge-Goal-Rank>${policy.goalRank}</Biomeforge-Goal-Rank>
              </manifestEntries>
            </archive>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
