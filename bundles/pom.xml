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
    <module>core/api</module>
    <module>core/wfc</module>
    <module>core/runtime</module>
    <module>core/edit</module>
    <module>core/operations</module>
    <module>core/campaign</module>
    <module>core/scene</module>
    <module>rules/paths</module>
    <module>rules/rules</module>
    <module>generators/layout</module>
    <module>generators/perlin</module>
    <module>generators/settlement</module>
    <module>generators/cellular</module>
    <module>generators/bsp</module>
    <module>formats/input</module>
    <module>formats/pixels</module>
    <module>formats/tiledfile</module>
    <module>formats/yaml</module>
    <module>formats/tileset</module>
    <module>formats/sketch</module>
    <module>formats/samples</module>
    <module>formats/mapfile</module>
    <module>formats/text</module>
    <module>formats/png</module>
    <module>formats/gltf</module>
    <module>formats/tiled</module>
    <module>formats/uvtt</module>
    <module>formats/pdf</module>
    <module>formats/certificate</module>
    <module>learning/learned</module>
    <module>learning/matrix</module>
    <module>learning/train</module>
    <module>games/runner</module>
    <module>games/puzzles</module>
    <module>games/adventure</module>
    <module>games/course</module>
    <module>games/course-train</module>
    <module>games/course-view</module>
    <module>review/critic</module>
    <module>review/chat</module>
    <module>tools/web</module>
    <module>tools/kit</module>
    <module>tools/importer</module>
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
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Only the jar has the service descriptors, by which a test's engine finds the bundle's extensions. -->
          <classesDirectory>${project.build.directory}/${project.build.finalName}.jar</classesDirectory>
        </configuration>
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
