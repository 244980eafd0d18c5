<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
  <path android:strokeColor="@color/ink" android:strokeWidth="1.8"
      android:strokeLineCap="round" android:strokeLineJoin="round"
      android:pathData="M4.5,7 H19.5 M9.5,7 V4 H14.5 V7 M6.5,7 L7.5,20 H16.5 L17.5,7 M10.3,11 V16 M13.7,11 V16"/>
</vector>
