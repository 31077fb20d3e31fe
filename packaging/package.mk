# Installing, and making the tarball and the Debian package. Included by the Makefile.

.PHONY: install uninstall dist deb

BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
DATADIR ?= $(PREFIX)/share
# Where a plain #include finds it. That place is left to flex if it has its own header there.
CLASS_HEADER ?= $(INCLUDEDIR)/FlexLexer.h
IS_OURS = grep -qs 'from mindfa' '$(DESTDIR)$(CLASS_HEADER)'
PACKAGES_deb := dpkg-dev

# Each folder is relative to the file that names it, so an installed tree can be moved.
relative = $(shell realpath -m -s --relative-to='$(1)' '$(2)')
CONFIGURE = sed -e 's|@VERSION@|$(VERSION)|' -e 's|@SONAME@|$(SONAME)|' \
    -e 's|@BINDIR@|$(call relative,$(LIBDIR),$(BINDIR))|' \
    -e 's|@INCLUDEDIR@|$(call relative,$(LIBDIR),$(INCLUDEDIR))|'
CONFIGURED := pkgconfig/mindfa.pc cmake/mindfa/mindfa-config.cmake cmake/mindfa/mindfa-config-version.cmake
MANUALS := man1/mindfa.1 man1/mindfa-lex.1 man3/mindfa.3

install: all
	install -D -m 755 $(BUILD)/mindfa '$(DESTDIR)$(BINDIR)/mindfa'
	ln -sf mindfa '$(DESTDIR)$(BINDIR)/mindfa-lex'
	install -D -m 644 include/mindfa.h '$(DESTDIR)$(INCLUDEDIR)/mindfa.h'
	install -D -m 644 include/FlexLexer.h '$(DESTDIR)$(INCLUDEDIR)/mindfa/FlexLexer.h'
	if [ ! -e '$(DESTDIR)$(CLASS_HEADER)' ] || $(IS_OURS); then \
	    install -m 644 include/FlexLexer.h '$(DESTDIR)$(CLASS_HEADER)'; fi
	install -D -m 644 -t '$(DESTDIR)$(LIBDIR)' $(BUILD)/libmindfa.a $(BUILD)/$(SONAME)
	ln -sf $(SONAME) '$(DESTDIR)$(LIBDIR)/libmindfa.so'
	for file in $(CONFIGURED); do $(CONFIGURE) packaging/$${file##*/}.in >$(BUILD)/configured && \
	    install -D -m 644 $(BUILD)/configured '$(DESTDIR)$(LIBDIR)'/$$file || exit; done
	for file in $(MANUALS); do \
	    install -D -m 644 docs/man/$${file##*/} '$(DESTDIR)$(DATADIR)'/man/$$file || exit; done
	install -D -m 644 packaging/mindfa.bash '$(DESTDIR)$(DATADIR)/bash-completion/completions/mindfa'
	ln -sf mindfa '$(DESTDIR)$(DATADIR)/bash-completion/completions/mindfa-lex'

uninstall:
	rm -f $(foreach file,mindfa mindfa-lex,'$(DESTDIR)$(BINDIR)/$(file)' \
	    '$(DESTDIR)$(DATADIR)/bash-completion/completions/$(file)') '$(DESTDIR)$(INCLUDEDIR)/mindfa.h' \
	    $(foreach file,libmindfa.a libmindfa.so $(SONAME) $(CONFIGURED),'$(DESTDIR)$(LIBDIR)/$(file)') \
	    $(foreach file,$(MANUALS),'$(DESTDIR)$(DATADIR)/man/$(file)')
	if $(IS_OURS); then rm '$(DESTDIR)$(CLASS_HEADER)'; fi
	rm -f '$(DESTDIR)$(INCLUDEDIR)/mindfa/FlexLexer.h'
	rmdir '$(DESTDIR)$(LIBDIR)/cmake/mindfa' '$(DESTDIR)$(INCLUDEDIR)/mindfa' 2>/dev/null || true

RELEASE := mindfa-$(VERSION)
SHIPPED := Makefile README.md LICENSE .ci .clang-format .clang-tidy \
    $(sort $(foreach stage,$(STAGES),$(firstword $(subst /, ,$(stage))))) cli include packaging docs examples tests bench

dist: $(filter $(GENERATED)/frontend/%,$(GENERATED_SOURCES) $(GENERATED_HEADERS))
	rm -rf $(BUILD)/$(RELEASE)
	mkdir -p $(BUILD)/$(RELEASE)/generated
	cp -R $(SHIPPED) $(BUILD)/$(RELEASE)
	cd $(GENERATED)/frontend && cp --parents $(^:$(GENERATED)/frontend/%=%) $(abspath $(BUILD))/$(RELEASE)/generated
	tar -C $(BUILD) -c --sort=name --owner=0 --group=0 --numeric-owner --mode=go-w \
	    --mtime=@$${SOURCE_DATE_EPOCH:-946684800} -f $(BUILD)/$(RELEASE).tar $(RELEASE)
	gzip -9nf $(BUILD)/$(RELEASE).tar
	rm -rf $(BUILD)/$(RELEASE)

deb: all
	rm -rf $(BUILD)/debian
	$(MAKE) install DESTDIR=$(BUILD)/debian/mindfa PREFIX=/usr CLASS_HEADER=/usr/include/mindfa/FlexLexer.h \
	    LIBDIR=/usr/lib/$$(dpkg-architecture -qDEB_HOST_MULTIARCH)
	sh packaging/deb.sh $(BUILD) $(VERSION)
