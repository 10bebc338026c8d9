(** Paths and the words (x^m D^m)^n (section 1), and our description by a stack. *)

From Coq Require Import List.
From DyckMatrix Require Import Definitions PathDefinitions.
From DyckMatrix Require Forest Blocks.
Import ListNotations.

(** [lattice-paths]: the path of a Dyck word ends on the diagonal and is never below it. *)
Theorem lattice_paths :
  forall w, dyck_word w <-> dyck_path (path_from 0 0 w).
Proof. exact Forest.words_are_paths. Qed.

(** [blocks-digraph]: the cycles are 1 to m, then m + 1 to 2m, and so on. *)
Theorem blocks_digraph :
  forall m n, 1 <= m -> 1 <= n ->
    word_digraph (blocks m n) = map (fun i => seq (i * m + 1) m) (seq 0 n).
Proof. exact Blocks.blocks_cycles. Qed.

(** [forest-description]: entry (i, j) is 1 when the j-th x is unmatched at the i-th peak. *)
Theorem forest_description :
  forall w, dyck_word w -> W3 w ->
    get_matrix w =
    map (fun peak => map (fun j => member j (unmatched [] 0 (firstn peak w))) (seq 1 (count x w)))
      (peaks w).
Proof. exact Forest.matrix_of_unmatched. Qed.

(** [short-way]: the stack gives the digraph of the matrix, and takes it back to the word. *)
Theorem short_way :
  forall w, dyck_word w -> W3 w ->
    stack_digraph [] 0 w = word_digraph w /\ stack_word (word_digraph w) = w.
Proof. exact Forest.stack_both_ways. Qed.
