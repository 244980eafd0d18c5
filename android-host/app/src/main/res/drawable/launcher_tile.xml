<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="108dp" android:height="108dp" android:viewportWidth="108" android:viewportHeight="108">
  <path android:fillColor="#6B5440" android:pathData="M27,61 L54,76 V82 L27,67 Z"/>
  <path android:fillColor="#4E3D2F" android:pathData="M81,61 L54,76 V82 L81,67 Z"/>
  <path android:fillColor="#8CC665" android:pathData="M54,46 L81,61 L54,76 L27,61 Z"/>
  <path android:fillColor="#62B5E0" android:pathData="M67.5,53.5 L81,61 L67.5,68.5 L54,61 Z"/>
  <path android:fillColor="#EBCF8E" android:pathData="M54,61 L67.5,68.5 L54,76 L40.5,68.5 Z"/>
  <path android:fillColor="#6B5440" android:pathData="M46,52 H50 V59 H46 Z"/>
  <path android:fillColor="#5CDBAD" android:pathData="M48,26 L40,41 H43 L37,52 L48,55 Z"/>
  <path android:fillColor="#2FA57E" android:pathData="M48,26 L56,41 H53 L59,52 L48,55 Z"/>
</vector>
