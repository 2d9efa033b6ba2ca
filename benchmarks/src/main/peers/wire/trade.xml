<?xml version="1.0" encoding="UTF-8"?>
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="sbe" id="7" version="0" byteOrder="littleEndian">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
  </types>
  <sbe:message name="Trade" id="1">
    <field name="time" id="1" type="int64"/>
    <field name="order" id="2" type="int64"/>
    <field name="price" id="3" type="int64"/>
    <field name="rate" id="4" type="double"/>
    <field name="quantity" id="5" type="int32"/>
    <field name="instrument" id="6" type="int32"/>
    <field name="account" id="7" type="int32"/>
    <field name="venue" id="8" type="uint16"/>
    <field name="side" id="9" type="uint8"/>
    <field name="flags" id="10" type="uint8"/>
  </sbe:message>
</sbe:messageSchema>
