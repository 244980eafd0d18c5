<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="org.biomeforge.android">
  <uses-permission android:name="android.permission.CAMERA"/>
  <!-- Only to join a table, and only over HTTPS to the certificate that its link names. -->
  <uses-permission android:name="android.permission.INTERNET"/>
  <!-- The permission alone would make these required. Without them the app is a 3D table. -->
  <uses-feature android:name="android.hardware.camera" android:required="false"/>
  <uses-feature android:name="android.hardware.camera.autofocus" android:required="false"/>
  <uses-feature android:name="android.hardware.camera.ar" android:required="false"/>
  <uses-feature android:glEsVersion="0x00030000" android:required="true"/>

  <!-- No backup: a restore would bring back bundles of code that nobody had agreed to on that device. -->
  <application
      android:name=".app.BiomeforgeApp"
      android:allowBackup="false"
      android:appCategory="game"
      android:extractNativeLibs="false"
      android:icon="@mipmap/launcher"
      android:label="@string/app_name"
      android:supportsRtl="true"
      android:theme="@style/Theme"
      android:usesCleartextTraffic="false">
    <meta-data android:name="com.google.ar.core" android:value="optional"/>

    <!-- It handles rotation itself, so that the AR session and its anchor live on. -->
    <activity
        android:name=".app.MainActivity"
        android:configChanges="orientation|screenSize|smallestScreenSize|screenLayout|keyboard|keyboardHidden|uiMode"
        android:exported="true"
        android:launchMode="singleTask">
      <intent-filter>
        <action android:name="android.intent.action.MAIN"/>
        <category android:name="android.intent.category.LAUNCHER"/>
      </intent-filter>
      <intent-filter>
        <action android:name="android.intent.action.SEND"/>
        <action android:name="android.intent.action.VIEW"/>
        <category android:name="android.intent.category.DEFAULT"/>
        <data android:mimeType="application/json"/>
        <data android:mimeType="application/java-archive"/>
        <data android:mimeType="application/x-java-archive"/>
        <data android:mimeType="application/zip"/>
        <data android:mimeType="application/yaml"/>
        <data android:mimeType="application/x-yaml"/>
        <data android:mimeType="text/yaml"/>
        <data android:mimeType="application/octet-stream"/>
      </intent-filter>
    </activity>

    <activity
        android:name=".app.SelfTestActivity"
        android:configChanges="orientation|screenSize|smallestScreenSize|screenLayout|keyboard|keyboardHidden|uiMode"
        android:exported="false"
        android:label="@string/self_test"/>

    <activity
        android:name=".app.JoinActivity"
        android:exported="true"
        android:label="@string/join_title"
        android:windowSoftInputMode="stateHidden|adjustResize">
      <intent-filter>
        <action android:name="android.intent.action.SEND"/>
        <category android:name="android.intent.category.DEFAULT"/>
        <data android:mimeType="text/plain"/>
      </intent-filter>
      <!-- Android gives an http link only to an app that owns its host, so the table's pages lead here instead. -->
      <intent-filter>
        <action android:name="android.intent.action.VIEW"/>
        <category android:name="android.intent.category.DEFAULT"/>
        <category android:name="android.intent.category.BROWSABLE"/>
        <data android:scheme="biomeforge" android:host="join"/>
      </intent-filter>
    </activity>

    <activity
        android:name=".app.ScanActivity"
        android:configChanges="orientation|screenSize|smallestScreenSize|screenLayout|keyboard|keyboardHidden|uiMode"
        android:exported="false"
        android:label="@string/scan_title"/>

    <provider
        android:name=".app.SharedMaps"
        android:authorities="org.biomeforge.android.maps"
        android:exported="false"
        android:grantUriPermissions="true"/>
  </application>
</manifest>
