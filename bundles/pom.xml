<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.biomeforge</groupId>
    <artifactId>biomeforge</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>biomeforge-bundles</artifactId>
  <packaging>pom</packaging>
  <description>Builds each child as an OSGi bundle and a named module, held to Android API 26.</description>

  <modules>
    <module>api</module>
    <module>input</module>
    <module>wfc</module>
    <module>paths</module>
    <module>yaml</module>
    <module>tileset</module>
    <module>text</module>
    <module>scene</module>
    <module>png</module>
    <module>mapfile</module>
    <module>runtime</module>
    <module>kit</module>
    <module>json</module>
    <module>gltf</module>
    <module>edit</module>
    <module>tiled</module>
    <module>uvtt</module>
    <module>learned</module>
    <module>matrix</module>
    <module>train</module>
    <module>layout</module>
    <module>perlin</module>
    <module>cellular</module>
    <module>bsp</module>
    <module>critic</module>
    <module>adventure</module>
    <module>chat</module>
    <module>web</module>
    <module>rules</module>
    <module>sketch</module>
    <module>pixels</module>
    <module>runner</module>
    <module>samples</module>
    <module>puzzles</module>
  </modules>

  <properties>
    <!-- A child may add bnd instructions. -->
    <bnd.imports>*</bnd.imports>
    <bnd.module.options/>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>${bnd.version}</version>
        <extensions>true</extensions>
        <executions>
          <execution>
            <id>jar</id>
            <!-- Early, so that tests with real Felix have real jars even under `mvn test`. -->
            <phase>process-classes</phase>
            <goals>
              <goal>jar</goal>
            </goals>
            <configuration>
              <bnd><![CDATA[
                Bundle-SymbolicName: ${module.name}
                Import-Package: !org.jspecify.*, !aQute.*, ${bnd.imports}
                -fixupmessages: "jpms.jarname calculated";is:=ignore
                -noimportjava: true
                -jpms-module-info: ${module.name};access=0
                -jpms-module-info-options: org.jspecify;ignore=true, biz.aQute.bnd.annotation;ignore=true${bnd.module.options}
              ]]></bnd>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- A desktop-only bundle sets animal.sniffer.skip. -->
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>animal-sniffer-maven-plugin</artifactId>
        <version>1.28</version>
        <configuration>
          <signature>
            <groupId>com.toasttab.android</groupId>
            <artifactId>gummy-bears-api-26</artifactId>
            <version>0.12.0</version>
          </signature>
          <ignores>
            <!-- D8 desugars records. -->
            <ignore>java.lang.Record</ignore>
          </ignores>
        </configuration>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
