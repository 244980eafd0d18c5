<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
  <path android:strokeColor="@color/ink" android:strokeWidth="1.8"
      android:strokeLineCap="round" android:strokeLineJoin="round"
      android:pathData="M12 4.5 a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0 -5 zM9.5 10.5 L4 18.5 c5 2.5 11 2.5 16 0 l-5.5 -8"/>
</vector>
