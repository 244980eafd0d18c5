<?xml version="1.0" encoding="utf-8"?>
<ripple xmlns:android="http://schemas.android.com/apk/res/android" android:color="@color/ripple">
  <item android:top="5dp" android:bottom="5dp">
    <shape>
      <solid android:color="@color/chip_fill"/>
      <corners android:radius="19dp"/>
    </shape>
  </item>
</ripple>
