#!/bin/sh
# Makes a Debian package of the tree installed under BUILD/debian/mindfa.
# usage: deb.sh BUILD VERSION
set -eu
umask 022
root=debian/mindfa
install -D -m 644 LICENSE "$1/$root/usr/share/doc/mindfa/copyright"
cp -R README.md docs examples "$1/$root/usr/share/doc/mindfa"
cd "$1"
rm -r $root/usr/share/doc/mindfa/docs/man
strip --strip-unneeded $root/usr/bin/mindfa $root/usr/lib/*/libmindfa.so.*
strip --strip-debug $root/usr/lib/*/libmindfa.a
gzip -9n $root/usr/share/man/*/*

cat >debian/control <<END
Source: mindfa
Maintainer: ${DEBFULLNAME:-The mindfa authors}${DEBEMAIL:+ <$DEBEMAIL>}

Package: mindfa
Architecture: any
END
mkdir $root/DEBIAN
echo 'activate-noawait ldconfig' >$root/DEBIAN/triggers
architecture=$(dpkg --print-architecture)
cat >$root/DEBIAN/control <<END
Package: mindfa
Version: $2
Architecture: $architecture
$(grep ^Maintainer debian/control)
Depends: $(dpkg-shlibdeps -O $root/usr/bin/mindfa | sed 's/^shlibs:Depends=//')
Suggests: graphviz, libexpat1-dev, libgmp-dev, libunistring-dev
Section: devel
Priority: optional
Description: compiler from regular expressions to minimal DFAs and C
 Generates matchers and flex-compatible scanners, and compares and explains
 finite automata. The package has the programs, the library and its header.
END
dpkg-deb --root-owner-group --build $root "mindfa_$2_$architecture.deb"
