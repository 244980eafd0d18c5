<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.biomeforge</groupId>
    <artifactId>biomeforge-bundles</artifactId>
    <version>1.0.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>biomeforge-matrix</artifactId>
  <description>The matrix product that training runs on.</description>

  <properties>
    <module.name>org.biomeforge.matrix</module.name>
    <animal.sniffer.skip>true</animal.sniffer.skip>
    <bnd.imports>!jdk.incubator.*, *</bnd.imports>
    <bnd.module.options>, jdk.incubator.vector;static=true</bnd.module.options>
    <!-- An incubating module is hidden under javac's release option, and draws a warning that cannot be turned off. -->
    <maven.compiler.release/>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <lint.warningsFail>false</lint.warningsFail>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <arg>--add-modules=jdk.incubator.vector</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>--add-modules=jdk.incubator.vector</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
