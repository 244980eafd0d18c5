<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp" android:height="24dp" android:viewportWidth="24" android:viewportHeight="24">
  <path android:strokeColor="@color/ink" android:strokeWidth="1.8"
      android:strokeLineCap="round" android:strokeLineJoin="round"
      android:pathData="M7,4 H17 Q20,4 20,7 V17 Q20,20 17,20 H7 Q4,20 4,17 V7 Q4,4 7,4 Z M8,8.5 a0.5,0.5 0 1 0 1,0 a0.5,0.5 0 1 0 -1,0 M11.5,12 a0.5,0.5 0 1 0 1,0 a0.5,0.5 0 1 0 -1,0 M15,15.5 a0.5,0.5 0 1 0 1,0 a0.5,0.5 0 1 0 -1,0"/>
</vector>
