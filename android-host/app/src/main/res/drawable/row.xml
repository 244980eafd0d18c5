<?xml version="1.0" encoding="utf-8"?>
<ripple xmlns:android="http://schemas.android.com/apk/res/android" android:color="@color/ripple">
  <item>
    <selector>
      <item android:state_selected="true" android:drawable="@drawable/field"/>
    </selector>
  </item>
  <item android:id="@android:id/mask" android:drawable="@drawable/field"/>
</ripple>
