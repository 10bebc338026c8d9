(** Writes the ops as OCaml. Coq does not check the mappings here: they are trusted.

    The three files from Coq's library map bool, option and list to OCaml's, and
    nat and Z to Zarith's integers, which have no bound. The lines below map
    the operations that those files leave to count in unary. *)

From Coq Require Import ZArith ExtrOcamlBasic ExtrOcamlNatBigInt ExtrOcamlZBigInt.
From DyckMatrix Require Import Protocol.

Extract Constant Nat.leb => "Big_int_Z.le_big_int".
Extract Constant Z.of_nat => "(fun n -> n)".
Extract Constant Z.to_nat => "Big_int_Z.max_big_int Big_int_Z.zero_big_int".

Extraction "extraction/proved.ml"
  word_to_matrix matrix_to_word matrix_to_digraph digraph_to_matrix stirling
  word_conditions matrix_conditions digraph_conditions.
