// An XML document as a flat list of its elements, read by expat.
#ifndef FRONTEND_AUTOMATA_XML_H
#define FRONTEND_AUTOMATA_XML_H

#include "base/diagnostic.h"
#include "base/text.h"
#include "base/vector.h"

typedef struct {
    const char *name;
    const char **attributes; // names and values by turns, then NULL
    Text text;               // what stands directly inside it
    Slice place;             // of its start tag in the source
    uint32_t size;           // it and the elements inside it, which follow it
} XmlElement;

// In the order of their start tags, so the first is the root.
typedef VECTOR(XmlElement) XmlDocument;

bool is_xml(Slice text);
XmlDocument xml_parse(Arena *arena, const Source *source);

// NULL if there is none.
const char *xml_attribute(const XmlElement *element, const char *name);
const XmlElement *xml_child(const XmlElement *parent, const char *name);

#endif
