#include "frontend/automata/xml.h"

#include "base/failure.h"
#include "base/slice.h"
#include "frontend/encoding.h"

#include <expat.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    Arena *arena;
    const Source *source;
    XML_Parser parser;
    XmlDocument document;
    IdVector open;
    bool has_failed;
    // The current event:
    const char *name;
    const char **attributes;
    Slice text;
} Builder;

static Span current_span(const Builder *self) {
    const XML_Index index = XML_GetCurrentByteIndex(self->parser);
    const size_t size = self->source->text.size;
    const size_t start = MIN((size_t)MAX(index, 0), size);
    return (Span){(uint32_t)start,
                  (uint32_t)MIN(start + (size_t)XML_GetCurrentByteCount(self->parser), size)};
}

static void open_element(Arena *arena, void *data) {
    Builder *self = data;
    size_t count = 0;
    while (self->attributes[count]) {
        count++;
    }
    const XmlElement element = {.name = arena_string(arena, slice_of(self->name)),
                                .attributes = NEW_ARRAY(arena, const char *, count + 1),
                                .text = {.arena = arena},
                                .place = source_slice(self->source, current_span(self))};
    for (size_t i = 0; i < count; i++) {
        element.attributes[i] = arena_string(arena, slice_of(self->attributes[i]));
    }
    PUSH(arena, &self->open, self->document.count);
    PUSH(arena, &self->document, element);
}

static void add_text(Arena *arena, void *data) {
    Builder *self = data;
    (void)arena;
    text_add_slice(&self->document.items[LAST(&self->open)].text, self->text);
}

static void refuse_entities(Arena *arena, void *data) {
    const Builder *self = data;
    fail_at(arena, self->source, current_span(self),
            "expected XML without a DOCTYPE, as JFLAP writes it");
}

// A failure must not unwind through expat, so it is held until expat has returned.
static void handle(Builder *self, void (*work)(Arena *arena, void *data)) {
    if (!self->has_failed && !attempt(self->arena, work, self)) {
        self->has_failed = true;
        XML_StopParser(self->parser, XML_FALSE);
    }
}

static void on_start(void *data, const char *name, const char **attributes) {
    Builder *self = data;
    self->name = name;
    self->attributes = attributes;
    handle(self, open_element);
}

static void on_end(void *data, const char *name) {
    Builder *self = data;
    (void)name;
    if (!self->has_failed) {
        const uint32_t element = POP(&self->open);
        self->document.items[element].size = self->document.count - element;
    }
}

static void on_text(void *data, const char *text, int size) {
    Builder *self = data;
    self->text = (Slice){text, (size_t)size};
    handle(self, add_text);
}

static void on_doctype(void *data, const char *name, const char *system, const char *public,
                       int has_subset) {
    (void)name, (void)system, (void)public, (void)has_subset;
    handle(data, refuse_entities);
}

bool is_xml(Slice text) {
    static const char *const beginnings[] = {"<?xml", "<!",     "<structure",
                                             "<svg",  "<scxml", "<graphml"};
    bool is = false;
    for (size_t i = 0; i < COUNT_OF(beginnings); i++) {
        is = is || slice_starts_with(text, beginnings[i]);
    }
    return is;
}

static bool declares_latin(Arena *arena, Slice text) {
    const Slice declaration = lower_case(arena, slice_take_until(&text, "?>"));
    return text.size > 0 && (slice_contains(declaration, "iso-8859-1\"") ||
                             slice_contains(declaration, "iso-8859-1'"));
}

// expat copies the text, and keeps tables of the names of attributes and of the open elements.
static size_t memory_of_expat(Slice text) {
    enum { BYTES_PER_NAME = 130 };
    return (size_t)MIN(2 * (uint64_t)text.size + (uint64_t)BYTES_PER_NAME * slice_count(text, "=<"),
                       SIZE_MAX);
}

XmlDocument xml_parse(Arena *arena, const Source *source) {
    // A file that was UTF-16 still says so. Only one that is not UTF-8 now is taken at its word.
    const bool is_utf8 = !slice_find_invalid(source->text);
    if (!is_utf8 && !declares_latin(arena, source->text)) {
        source_require_utf8(arena, source, source_whole(source), "");
    }
    const size_t borrowed = memory_of_expat(source->text);
    borrow_memory(arena, borrowed);
    Builder self = {
        .arena = arena,
        .source = source,
        .parser = XML_ParserCreate_MM(is_utf8 ? "UTF-8" : "ISO-8859-1",
                                      &(XML_Memory_Handling_Suite){malloc, realloc, free}, NULL)};
    if (!self.parser) {
        return_memory(arena, borrowed);
        fail_out_of_memory(arena_context(arena));
    }
    XML_SetUserData(self.parser, &self);
    XML_SetElementHandler(self.parser, on_start, on_end);
    XML_SetCharacterDataHandler(self.parser, on_text);
    XML_SetStartDoctypeDeclHandler(self.parser, on_doctype);
    const Slice text = source->text;
    XML_Parse(self.parser, text.data, (int)text.size, XML_TRUE);
    const enum XML_Error error = XML_GetErrorCode(self.parser);
    const Span span = current_span(&self);
    XML_ParserFree(self.parser);
    return_memory(arena, borrowed);
    if (self.has_failed) {
        fail_again(arena);
    }
    if (error == XML_ERROR_NO_MEMORY) {
        fail_out_of_memory(arena_context(arena));
    }
    if (error != XML_ERROR_NONE) {
        fail_at(arena, source, span, "this is not well-formed XML: %s", XML_ErrorString(error));
    }
    return self.document;
}

const char *xml_attribute(const XmlElement *element, const char *name) {
    for (const char **attribute = element->attributes; *attribute; attribute += 2) {
        if (strcmp(*attribute, name) == 0) {
            return attribute[1];
        }
    }
    return NULL;
}

const XmlElement *xml_child(const XmlElement *parent, const char *name) {
    for (const XmlElement *child = parent + 1; child < parent + parent->size;
         child += child->size) {
        if (strcmp(child->name, name) == 0) {
            return child;
        }
    }
    return NULL;
}
