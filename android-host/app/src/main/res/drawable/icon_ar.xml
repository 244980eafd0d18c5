<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
  <path android:strokeColor="@color/ink" android:strokeWidth="1.8"
      android:strokeLineCap="round" android:strokeLineJoin="round"
      android:pathData="M3,7 V3 H7 M17,3 H21 V7 M21,17 V21 H17 M7,21 H3 V17 M12,6.5 L17,9.2 V14.8 L12,17.5 L7,14.8 V9.2 Z M7,9.2 L12,12 L17,9.2 M12,12 V17.5"/>
</vector>
