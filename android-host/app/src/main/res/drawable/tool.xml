<?xml version="1.0" encoding="utf-8"?>
<ripple xmlns:android="http://schemas.android.com/apk/res/android" android:color="@color/ripple">
  <item>
    <shape>
      <solid android:color="@color/tool_fill"/>
      <corners android:radius="16dp"/>
    </shape>
  </item>
  <item android:id="@android:id/mask">
    <shape>
      <solid android:color="@color/ink"/>
      <corners android:radius="16dp"/>
    </shape>
  </item>
</ripple>
