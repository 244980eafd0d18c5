<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
  <path android:strokeColor="@color/ink" android:strokeWidth="1.8"
      android:strokeLineCap="round" android:strokeLineJoin="round"
      android:pathData="M9,6.5 a3,3 0 1 0 6,0 a3,3 0 1 0 -6,0 M9,11.5 H15 M10.3,11.5 C10.3,15 9,16.5 7,18 V20 H17 V18 C15,16.5 13.7,15 13.7,11.5"/>
</vector>
