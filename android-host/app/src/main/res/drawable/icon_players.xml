<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
  <path android:strokeColor="@color/ink" android:strokeWidth="1.8"
      android:strokeLineCap="round" android:strokeLineJoin="round"
      android:pathData="M5.8,8 a3.2,3.2 0 1 0 6.4,0 a3.2,3.2 0 1 0 -6.4,0 M2.8,19.5 C3,12.5 15,12.5 15.2,19.5 M15.5,5 a3.1,3.1 0 0 1 0,6 M18,14.6 C20,15.4 21,17 21.2,19.5"/>
</vector>
