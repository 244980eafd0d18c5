<?xml version="1.0" encoding="utf-8"?>
<resources>
  <dimen name="join_width">560dp</dimen>
</resources>
