# make                 checks every .v file here and in lemmas/, on all cores unless -j is given
# make Theorems.vo     checks one file, and what it needs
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

# lemmas/ is listed so that a file which leaves it is noticed.
.depend: $(SOURCES) lemmas
	@coqdep $(COQFLAGS) $(SOURCES) > $@

clean:
	rm -f .depend $(foreach d,. lemmas,$d/*.vo $d/*.vo[ks] $d/*.glob $d/.*.aux $d/.*.cache)

ifneq ($(MAKECMDGOALS),clean)
include .depend
endif
