<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="200dp" android:height="200dp" android:viewportWidth="100" android:viewportHeight="100">
  <path android:strokeColor="@color/accent" android:strokeWidth="2" android:strokeLineCap="round"
      android:pathData="M2 20 V8 q0 -6 6 -6 H20 M80 2 H92 q6 0 6 6 V20 M98 80 V92 q0 6 -6 6 H80 M20 98 H8 q-6 0 -6 -6 V80"/>
</vector>
