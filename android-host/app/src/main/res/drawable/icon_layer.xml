<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
  <path android:strokeColor="@color/ink" android:strokeWidth="1.8"
      android:strokeLineCap="round" android:strokeLineJoin="round"
      android:pathData="M12 4.5 l9 5 -9 5 -9 -5 zM7.5 7 l9 5 M16.5 7 l-9 5 M3 14.5 l9 5 9 -5"/>
</vector>
