<?xml version="1.0"?>
<set unique="False">
 <tiles><tile name="tile" symmetry="X" weight="0.5"/><tile name="pipe" symmetry="L"/></tiles>
 <neighbors><neighbor left="tile" right="tile"/><neighbor left="pipe 1" right="tile"/><neighbor left="pipe" right="pipe 1"/></neighbors>
 <subsets><subset name="Few"><tile name="tile"/></subset></subsets>
</set>
