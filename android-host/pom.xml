<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.biomeforge</groupId>
    <artifactId>biomeforge</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>biomeforge-android</artifactId>
  <packaging>pom</packaging>
  <description>The Android app, built with no Android SDK.</description>

  <modules>
    <module>tools</module>
    <module>shelf</module>
    <module>table</module>
    <module>app</module>
    <module>art</module>
  </modules>

  <properties>
    <aapt2.classifier>linux</aapt2.classifier>
    <aapt2.name>aapt2</aapt2.name>
    <android.platform>14-robolectric-10818077</android.platform>
    <android.tools>${project.basedir}/../tools/target</android.tools>
    <android.assets>${project.basedir}/../shelf/target/assets</android.assets>
  </properties>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-antrun-plugin</artifactId>
          <version>3.1.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <configuration>
            <stripVersion>true</stripVersion>
            <stripClassifier>true</stripClassifier>
            <overWriteReleases>true</overWriteReleases>
            <overWriteSnapshots>true</overWriteSnapshots>
            <silent>true</silent>
            <includeScope>runtime</includeScope>
            <outputDirectory>${project.build.directory}/lib</outputDirectory>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <configuration>
            <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx2g --add-opens=java.base/java.io=ALL-UNNAMED</argLine>
            <!-- D8 is run as it is in a build: its own assertions are for its developers. -->
            <enableAssertions>false</enableAssertions>
            <systemPropertyVariables>
              <test.assets>${android.assets}</test.assets>
              <java.awt.headless>true</java.awt.headless>
            </systemPropertyVariables>
            <environmentVariables>
              <!-- Files' names are UTF-8, as on a phone. -->
              <LC_ALL>C.UTF-8</LC_ALL>
              <EGL_PLATFORM>surfaceless</EGL_PLATFORM>
              <LIBGL_ALWAYS_SOFTWARE>1</LIBGL_ALWAYS_SOFTWARE>
              <MESA_GLES_VERSION_OVERRIDE>3.0</MESA_GLES_VERSION_OVERRIDE>
            </environmentVariables>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <id>mac</id>
      <activation>
        <os>
          <family>mac</family>
        </os>
      </activation>
      <properties>
        <aapt2.classifier>osx</aapt2.classifier>
      </properties>
    </profile>
    <profile>
      <id>windows</id>
      <activation>
        <os>
          <family>windows</family>
        </os>
      </activation>
      <properties>
        <aapt2.classifier>windows</aapt2.classifier>
        <aapt2.name>aapt2.exe</aapt2.name>
      </properties>
    </profile>
  </profiles>
</project>
