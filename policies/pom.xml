<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.biomeforge</groupId>
    <artifactId>biomeforge</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>biomeforge-trained-policies</artifactId>
  <packaging>pom</packaging>
  <description>Builds each child's policy.yaml and weights into a bundle with no code.</description>

  <modules>
    <module>rl-city</module>
    <module>rl-desert</module>
    <module>rl-forest</module>
    <module>rl-scalar-city</module>
    <module>rl-scalar-desert</module>
    <module>rl-scalar-forest</module>
    <module>wcrl-goldmine</module>
  </modules>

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
              </manifestEntries>
            </archive>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
