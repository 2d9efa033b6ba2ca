<?xml version="1.0" encoding="UTF-8"?>
<a xmlns:q="u" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <r id="-7" q:on="true" kind="HIGH" tag="a&amp;b"><u>18446744073709551615</u><d>-1.25E-300</d><f>3.4e38</f>
    <t>2024-02-29T23:59:59.125+05:30</t><uuid>123e4567-e89b-12d3-a456-426614174000</uuid>
    <b64>AQID BA==</b64><hex>0aFF</hex><s>é<![CDATA[<]]>&#x20AC;</s><s/><n> 12 </n><n>-32768</n>
    <l rel="a" href="h"/><l rel="b"/><g><dot x="3"/><label>hi<!-- c --><i/>!</label></g></r>
  <r id="2"><d xsi:nil="true"/><?p q?></r>
  <r id="x"/>
</a>
