<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
  <path android:strokeColor="@color/ink" android:strokeWidth="1.8"
      android:strokeLineCap="round" android:strokeLineJoin="round"
      android:pathData="M8.5,5 L4,9.5 L8.5,14 M4,9.5 H15 a4.8,4.8 0 0 1 0,9.6 H11"/>
</vector>
