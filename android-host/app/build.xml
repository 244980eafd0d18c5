<?xml version="1.0" encoding="UTF-8"?>
<!-- The steps that Android's Gradle plugin would take. pom.xml runs these targets and sets their properties. -->
<project name="biomeforge-android-app">
  <property name="out" location="${project.build.directory}"/>
  <property name="aapt2" location="${out}/aapt2/${aapt2.name}"/>
  <path id="tools">
    <fileset dir="${android.tools}" includes="*.jar lib/*.jar"/>
  </path>

  <target name="unpack">
    <unzip src="${android.tools}/lib/aapt2.jar" dest="${out}/aapt2"/>
    <chmod file="${aapt2}" perm="+x"/>
    <unzip src="${com.google.ar:core:aar}" dest="${out}/arcore"/>
    <!-- Maven cannot put an aar on the class path, so its classes go beside the app's. -->
    <unzip src="${out}/arcore/classes.jar" dest="${project.build.outputDirectory}">
      <patternset excludes="META-INF/**"/>
    </unzip>
  </target>

  <target name="manifest" depends="unpack">
    <java classname="com.android.manifmerger.Merger" classpathref="tools" fork="true" failonerror="true">
      <jvmarg value="-XX:TieredStopAtLevel=1"/>
      <arg value="--main"/>
      <arg file="src/main/AndroidManifest.xml"/>
      <arg value="--libs"/>
      <arg file="${out}/arcore/AndroidManifest.xml"/>
      <arg value="--out"/>
      <arg file="${out}/AndroidManifest.xml"/>
      <arg line="--property MIN_SDK_VERSION=26 --property TARGET_SDK_VERSION=35"/>
      <arg line="--property VERSION_CODE=${android.versionCode} --property VERSION_NAME=${project.version}"/>
    </java>
  </target>

  <target name="resources" depends="manifest">
    <delete dir="${out}/res"/>
    <copy todir="${out}/res">
      <fileset dir="${out}/arcore/res"/>
      <fileset dir="src/main/res"/>
    </copy>
    <echo file="${out}/res/values/build.xml"><![CDATA[<resources>
      <bool name="code_bundles">${android.codeBundles}</bool>
    </resources>]]></echo>
    <exec executable="${aapt2}" failonerror="true">
      <arg line="compile --dir"/>
      <arg file="${out}/res"/>
      <arg value="-o"/>
      <arg file="${out}/res.zip"/>
    </exec>
    <exec executable="${aapt2}" failonerror="true">
      <arg line="link --extra-packages com.google.ar.core --custom-package org.biomeforge.android.app -0 jar"/>
      <arg value="--manifest"/>
      <arg file="${out}/AndroidManifest.xml"/>
      <arg value="-I"/>
      <arg file="${org.robolectric:android-all:jar}"/>
      <arg value="-A"/>
      <arg file="${android.assets}"/>
      <arg value="--java"/>
      <arg file="${out}/generated-sources/aapt2"/>
      <arg value="-o"/>
      <arg file="${out}/resources.ap_"/>
      <arg file="${out}/res.zip"/>
    </exec>
  </target>

  <condition property="debug">
    <equals arg1="${android.keystore}" arg2=""/>
  </condition>
  <!-- Outside target, so that a phone takes each build as an update of the last. -->
  <property name="debug.keystore" location="debug.keystore"/>
  <condition property="debug.missing">
    <and>
      <isset property="debug"/>
      <not>
        <available file="${debug.keystore}"/>
      </not>
    </and>
  </condition>

  <target name="debug-key" if="debug.missing">
    <genkey keystore="${debug.keystore}" alias="debug" storepass="android" keyalg="RSA" keysize="2048"
            validity="10950" dname="CN=Biomeforge Debug"/>
  </target>

  <target name="apk" depends="debug-key">
    <property environment="env"/>
    <property name="env.BIOMEFORGE_KEY_PASSWORD" value=""/>
    <property name="release.keystore" location="${android.keystore}" basedir="../.."/>
    <condition property="keystore" value="${debug.keystore}" else="${release.keystore}">
      <isset property="debug"/>
    </condition>
    <condition property="password" value="android" else="${env.BIOMEFORGE_KEY_PASSWORD}">
      <isset property="debug"/>
    </condition>
    <java classname="org.biomeforge.android.tools.AndroidTools" classpathref="tools" fork="true" failonerror="true">
      <jvmarg value="-XX:TieredStopAtLevel=1"/>
      <env key="BIOMEFORGE_KEY_PASSWORD" value="${password}"/>
      <arg value="apk"/>
      <arg value="--resources=${out}/resources.ap_"/>
      <arg value="--classes=${project.build.outputDirectory}"/>
      <arg value="--libraries=${out}/lib"/>
      <arg value="--native=${out}/arcore/jni"/>
      <arg value="--platform=${org.robolectric:android-all:jar}"/>
      <arg value="--keystore=${keystore}"/>
      <arg value="--alias=${android.keyAlias}"/>
      <arg value="--output=${out}/biomeforge.apk"/>
    </java>
  </target>

  <!-- What Robolectric needs: two aars' classes, and where the resources are. -->
  <target name="test-resources">
    <unzip src="${androidx.test:monitor:aar}" dest="${out}/androidx/monitor"/>
    <unzip src="${androidx.test.espresso:espresso-idling-resource:aar}" dest="${out}/androidx/idling"/>
    <unzip dest="${project.build.testOutputDirectory}">
      <fileset dir="${out}/androidx" includes="*/classes.jar"/>
    </unzip>
    <mkdir dir="${project.build.testOutputDirectory}/com/android/tools"/>
    <propertyfile file="${project.build.testOutputDirectory}/com/android/tools/test_config.properties">
      <entry key="android_merged_manifest" value="${out}/AndroidManifest.xml"/>
      <entry key="android_merged_assets" value="${android.assets}"/>
      <entry key="android_resource_apk" value="${out}/resources.ap_"/>
      <entry key="android_custom_package" value="org.biomeforge.android"/>
    </propertyfile>
  </target>
</project>
