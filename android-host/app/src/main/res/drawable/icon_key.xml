<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
  <path android:strokeColor="@color/ink" android:strokeWidth="1.8"
      android:strokeLineCap="round" android:strokeLineJoin="round"
      android:pathData="M7.5,8.5 a3.5,3.5 0 1 0 0,7 a3.5,3.5 0 0 0 0,-7 z M11,12 H21 M17,12 V15.5 M20.5,12 V14.5"/>
</vector>
