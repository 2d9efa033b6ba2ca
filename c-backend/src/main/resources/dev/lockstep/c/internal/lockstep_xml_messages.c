/* The codes in words. */
#include "lockstep_xml.h"

const char *lockstep_xml_message(lockstep_xml_code_t code) {
    switch (code) {
    case LOCKSTEP_XML_OK: return "no error";
    case LOCKSTEP_XML_STOPPED: return "the application stopped the reader";
    case LOCKSTEP_XML_MISSING: return "a required value is missing";
    case LOCKSTEP_XML_REPEATED: return "a single value or a key is given twice";
    case LOCKSTEP_XML_BAD_VALUE: return "the text is not a value of this type";
    case LOCKSTEP_XML_OUT_OF_RANGE: return "the value is out of range for its type";
    case LOCKSTEP_XML_NIL_IN_LIST: return "an item of a list is nil";
    case LOCKSTEP_XML_ELEMENT_IN_VALUE: return "an element stands where only text may";
    case LOCKSTEP_XML_UNKNOWN_ELEMENT: return "the binding is strict, and has no such element";
    case LOCKSTEP_XML_UNKNOWN_TYPE: return "no alternative has the element's xsi:type";
    case LOCKSTEP_XML_SKIPPED_ENTITY: return "a value or a path depends on an entity that was not read";
    case LOCKSTEP_XML_STRING_FULL: return "the value is longer than its @Capacity";
    case LOCKSTEP_XML_LIST_FULL: return "the list is longer than its @MaxItems";
    case LOCKSTEP_XML_VALUE_FULL: return "the text of the value is too long: see LOCKSTEP_XML_VALUE_BYTES";
    case LOCKSTEP_XML_WRONG_ROOT: return "the root element is not the binding's";
    case LOCKSTEP_XML_WRONG_NAMESPACE: return "the elements are in another namespace than the binding's";
    case LOCKSTEP_XML_LATE_VALUE: return "a value comes too late for a path that goes up";
    case LOCKSTEP_XML_TOO_DEEP: return "elements are nested too deeply: raise LOCKSTEP_XML_DEPTH";
    case LOCKSTEP_XML_NAMES_FULL: return "the names are too long: raise LOCKSTEP_XML_NAME_BYTES";
    case LOCKSTEP_XML_NAMESPACES_FULL: return "there are too many namespaces: raise LOCKSTEP_XML_NAMESPACE_BYTES";
    case LOCKSTEP_XML_ATTRIBUTES_FULL: return "the tag has too many attributes: raise LOCKSTEP_XML_ATTRIBUTE_BYTES";
    case LOCKSTEP_XML_OTHER_ENCODING: return "the document is not in UTF-8 or Latin-1";
    case LOCKSTEP_XML_DOCTYPE_DECLARES: return "the DOCTYPE has entities or attribute lists";
    case LOCKSTEP_XML_RECORD_IN_RECORD: return "a record stands inside another";
    case LOCKSTEP_XML_POSSIBLE_TWINS: return "two attributes have one local name, and what seems to be one namespace";
    case LOCKSTEP_XML_BAD_CHARACTER: return "the bytes are not a character that XML allows";
    case LOCKSTEP_XML_BAD_SYNTAX: return "the markup is malformed";
    case LOCKSTEP_XML_BAD_NAME: return "the name is not one that XML with namespaces allows";
    case LOCKSTEP_XML_BAD_DECLARATION: return "the XML declaration is malformed, or not at the very start";
    case LOCKSTEP_XML_BAD_DOCTYPE: return "the DOCTYPE is malformed or out of place";
    case LOCKSTEP_XML_BAD_NAMESPACE: return "that prefix and namespace may not be declared";
    case LOCKSTEP_XML_UNDECLARED_PREFIX: return "a prefix is not declared";
    case LOCKSTEP_XML_UNDECLARED_ENTITY: return "the entity is not declared";
    case LOCKSTEP_XML_TWIN_ATTRIBUTES: return "an attribute is given twice";
    case LOCKSTEP_XML_WRONG_END_TAG: return "the end tag does not match the start tag";
    case LOCKSTEP_XML_OUTSIDE_ROOT: return "there is content outside the root element";
    case LOCKSTEP_XML_TRUNCATED: return "the document ends too soon";
    }
    return "not a code of the XML reader";
}
