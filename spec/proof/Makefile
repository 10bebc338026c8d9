# make                 checks every .v file here and in lemmas/, on all cores unless -j is given
# make Theorems.vo     checks one file, and what it needs
# make oracle          extracts the five ops, and builds ./oracle from them
# make clean           removes all that was built

COQC ?= coqc
COQFLAGS := $(shell cat _CoqProject)
SOURCES := $(wildcard *.v lemmas/*.v)
MAKEFLAGS += -j$(shell getconf _NPROCESSORS_ONLN)

.PHONY: all clean
.DELETE_ON_ERROR:

all: $(SOURCES:.v=.vo)

%.vo: %.v
	$(COQC) $(COQFLAGS) -noglob $<

extraction/proved.ml: extraction/Extract.v ProtocolTheorems.vo
	$(COQC) $(COQFLAGS) -noglob $<

oracle: extraction/proved.ml extraction/driver.ml
	ocamlfind ocamlopt -package zarith -linkpkg -I extraction extraction/proved.mli $^ -o $@

# lemmas/ is listed so that a file which leaves it is noticed.
.depend: $(SOURCES) lemmas
	@coqdep $(COQFLAGS) $(SOURCES) > $@

clean:
	rm -f .depend oracle extraction/proved.* extraction/*.cm[ix] extraction/*.o
	rm -f $(foreach d,. lemmas extraction,$d/*.vo $d/*.vo[ks] $d/*.glob $d/.*.aux $d/.*.cache)

ifneq ($(MAKECMDGOALS),clean)
include .depend
endif
