<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
  <path android:strokeColor="@color/ink" android:strokeWidth="1.8"
      android:strokeLineCap="round" android:strokeLineJoin="round"
      android:pathData="M3 9.5 c4.5 6.5 13.5 6.5 18 0 M6.5 13 l-2 3 M12 14.5 V18 M17.5 13 l2 3"/>
</vector>
