<?xml version="1.0" encoding="utf-8"?>
<ScrollView xmlns:android="http://schemas.android.com/apk/res/android"
    android:layout_width="match_parent" android:layout_height="wrap_content">
  <LinearLayout android:layout_width="match_parent" android:layout_height="wrap_content" android:orientation="vertical"
      android:paddingHorizontal="24dp" android:paddingTop="12dp">
    <TextView android:id="@+id/warning" style="@style/Text"/>
    <TextView style="@style/Text.Faint" android:text="@string/trust_hash" android:paddingTop="12dp"/>
    <TextView android:id="@+id/hash" style="@style/Text" android:layout_width="match_parent" android:padding="12dp"
        android:background="@drawable/field" android:fontFamily="monospace" android:textSize="13sp"
        android:textIsSelectable="true" android:layout_marginVertical="6dp"/>
    <TextView android:id="@+id/signer" style="@style/Text.Faint"/>
  </LinearLayout>
</ScrollView>
