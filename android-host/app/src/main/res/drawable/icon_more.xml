<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
  <path android:strokeColor="@color/ink" android:strokeWidth="1.8"
      android:strokeLineCap="round" android:strokeLineJoin="round"
      android:pathData="M11.2,5.5 a0.8,0.8 0 1 0 1.6,0 a0.8,0.8 0 1 0 -1.6,0 M11.2,12 a0.8,0.8 0 1 0 1.6,0 a0.8,0.8 0 1 0 -1.6,0 M11.2,18.5 a0.8,0.8 0 1 0 1.6,0 a0.8,0.8 0 1 0 -1.6,0"/>
</vector>
