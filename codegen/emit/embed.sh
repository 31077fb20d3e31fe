#!/bin/sh
# Turns templates into arrays of lines, template_<name>, for codegen/emit/template.c.
# usage: embed.sh source|header TEMPLATE...
set -eu
kind=$1
shift
echo '#include <stddef.h>'
for template; do
    name=template_$(basename "$template" .inc | tr . _)
    echo "extern const char *const ${name}[];"
    if [ "$kind" = source ]; then
        echo "const char *const ${name}[] = {"
        # The empty line at the end parts this template's text from what follows it.
        sed -e 's/[\\"?]/\\&/g' -e 's/.*/    "&",/' "$template"
        echo '    "", NULL};'
    fi
done
