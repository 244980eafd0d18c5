<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
  <path android:strokeColor="@color/ink" android:strokeWidth="1.8"
      android:strokeLineCap="round" android:strokeLineJoin="round"
      android:pathData="M3,5 H21 V19 H3 Z M3,9.7 H21 M3,14.3 H21 M12,5 V9.7 M8,9.7 V14.3 M16,9.7 V14.3 M12,14.3 V19"/>
</vector>
