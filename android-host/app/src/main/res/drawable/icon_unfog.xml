<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
  <path android:strokeColor="@color/ink" android:strokeWidth="1.8"
      android:strokeLineCap="round" android:strokeLineJoin="round"
      android:pathData="M12 8.3 a3.7 3.7 0 1 0 0 7.4 3.7 3.7 0 0 0 0 -7.4 zM12 3 v2 M12 19 v2 M3 12 h2 M19 12 h2 M5.6 5.6 L7 7 M17 17 l1.4 1.4 M5.6 18.4 L7 17 M17 7 l1.4 -1.4"/>
</vector>
