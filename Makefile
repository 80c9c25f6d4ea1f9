# make                  builds the libraries and the command
# make library          builds the libraries alone, without the command's dependencies
# make install          and install-library: PREFIX, LIBDIR and DESTDIR say where
# make uninstall

PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
CARGO ?= cargo
CARGO_TARGET_DIR ?= target

OLDEST_RUST := $(shell sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
SOURCES := Cargo.toml Cargo.lock build.rs $(shell find src -name '*.rs')
BUILT := $(CARGO_TARGET_DIR)/release
BUILD := command -v $(CARGO) >/dev/null || { echo "boxicity needs cargo, from Rust $(OLDEST_RUST) or later, and 1.95 for the command" >&2; exit 1; }; \
	$(CARGO) build --release --locked --target-dir $(CARGO_TARGET_DIR)
# Cargo leaves a current file's date alone, and builds elsewhere if it is set up for another target.
REFRESH = for file in $(1); do test -s "$$file" && touch "$$file" || { echo "cargo did not build $$file" >&2; exit 1; }; done
LIB := $(DESTDIR)$(LIBDIR)

.PHONY: all library install install-library uninstall
.NOTPARALLEL:

all: $(BUILT)/boxicity library
library: $(BUILT)/libboxicity.so.0 $(BUILT)/sealed/libboxicity.a

# Files, not phony targets, so that `sudo make install` after `make` needs no cargo.
# The command is touched last, since cargo builds it again if the library is newer.
$(BUILT)/boxicity: $(SOURCES)
	$(BUILD)
	$(call REFRESH,$(BUILT)/libboxicity.so $@)

$(BUILT)/libboxicity.so: $(SOURCES)
	$(BUILD) --lib --no-default-features
	$(call REFRESH,$@)

# Programs linked against the build tree ask for the SONAME.
$(BUILT)/libboxicity.so.0: $(BUILT)/libboxicity.so
	ln -sf libboxicity.so $@

$(BUILT)/sealed/libboxicity.a: $(BUILT)/libboxicity.so packaging/seal-archive
	mkdir -p $(@D)
	packaging/seal-archive $(BUILT)/libboxicity.a $@

install: all install-library
	install -D $(BUILT)/boxicity "$(DESTDIR)$(PREFIX)/bin/boxicity"
	install examples/check_answer.py "$(DESTDIR)$(PREFIX)/bin/check_answer.py"

install-library: library
	packaging/install-library linux $(BUILT) "$(DESTDIR)$(PREFIX)" "$(LIB)"

uninstall:
	rm -f "$(DESTDIR)$(PREFIX)/bin/boxicity" "$(DESTDIR)$(PREFIX)"/include/boxicity.h "$(DESTDIR)$(PREFIX)"/include/boxicity.hpp
	rm -f "$(LIB)/libboxicity.a" "$(LIB)"/libboxicity.so* "$(LIB)/pkgconfig/boxicity.pc"
	rm -f "$(DESTDIR)$(PREFIX)/bin/check_answer.py"
	rm -rf "$(LIB)/cmake/boxicity"
