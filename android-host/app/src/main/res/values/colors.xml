<?xml version="1.0" encoding="utf-8"?>
<resources>
  <color name="night">#12171F</color>
  <color name="panel">#F0181F29</color>
  <color name="sheet">#1B222C</color>
  <color name="raised">#2C3644</color>
  <color name="ink">#F1F4F7</color>
  <color name="faint_ink">#AAB6C4</color>
  <color name="accent">#5CDBAD</color>
  <color name="on_accent">#06281C</color>
  <color name="error">#FFB4A6</color>
  <color name="mark">#FFCC40</color>
  <color name="secret">#F05B3FA8</color>
  <color name="paper">#E6F4EFE2</color>
  <color name="ripple">#40FFFFFF</color>
</resources>
