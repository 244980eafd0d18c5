<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
  <item android:state_enabled="false" android:color="@color/ink" android:alpha="0.3"/>
  <item android:state_checked="true" android:color="@color/on_accent"/>
  <item android:color="@color/ink"/>
</selector>
