<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
  <path android:strokeColor="@color/ink" android:strokeWidth="1.8"
      android:strokeLineCap="round" android:strokeLineJoin="round"
      android:pathData="M12 10.5 a1.5 1.5 0 1 0 0 3 1.5 1.5 0 0 0 0 -3 zM8 8 a5.7 5.7 0 0 0 0 8 M16 8 a5.7 5.7 0 0 1 0 8 M5.2 5.2 a9.6 9.6 0 0 0 0 13.6 M18.8 5.2 a9.6 9.6 0 0 1 0 13.6"/>
</vector>
