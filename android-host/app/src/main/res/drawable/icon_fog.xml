<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
  <path android:strokeColor="@color/ink" android:strokeWidth="1.8"
      android:strokeLineCap="round" android:strokeLineJoin="round"
      android:pathData="M7,14 a3.4,3.4 0 0 1 0,-6.8 a5,5 0 0 1 9.6,0.4 a3.2,3.2 0 0 1 0.4,6.4 Z M4,17.5 H16 M9,21 H20"/>
</vector>
