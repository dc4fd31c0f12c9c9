<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.clockface.feature"><category name="clockface"/></feature>
  <category-def name="clockface" label="Clockface"/>
</site>
