<!DOCTYPE a PUBLIC "p" "s" [<!ELEMENT a ANY><!-- c -->]>
<a><r id="1"><s>&e;</s></r><r id="2"><n>1</n></r></b>