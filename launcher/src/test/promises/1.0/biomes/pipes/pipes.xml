<set>
  <tiles>
    <tile name="bare" symmetry="X" weight="2"/>
    <tile name="line" symmetry="I"/>
    <tile name="bend" symmetry="L" weight="0.5"/>
  </tiles>
  <neighbors>
    <neighbor left="bare" right="bare"/>
    <neighbor left="bare" right="line 1"/>
    <neighbor left="line" right="line"/>
    <neighbor left="line 1" right="line 1"/>
    <neighbor left="bare" right="bend"/>
    <neighbor left="bend" right="line"/>
  </neighbors>
  <subsets>
    <subset name="Few"><tile name="bare"/><tile name="line"/></subset>
  </subsets>
</set>
