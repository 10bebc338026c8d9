(** The counts that the bijection implies, for all sizes. *)

From Coq Require Import List.
From DyckMatrix Require Import Definitions CountingDefinitions.
From DyckMatrix Require Canonical Ballots Counts.

(** * The definitions count what they should *)

Theorem count_is_unique :
  forall A (P : A -> Prop) n n', counted P n -> counted P n' -> n = n'.
Proof. exact @Counts.counted_once. Qed.

Theorem renumbering_twice :
  forall G, renumber (renumber G) = renumber G.
Proof. intros G. eapply Canonical.renumber_fixed, Canonical.vertices_renumber. Qed.

(** So to count renumbered digraphs is to count digraphs up to renaming. *)
Theorem renumbering_is_canonical :
  forall G G', renumber G = renumber G' <-> exists f, injective_on G f /\ rename f G = G'.
Proof. exact Canonical.renumber_canonical. Qed.

(** * Words *)

Theorem catalan_words :
  forall k, counted (word_of_size k) (catalan k).
Proof. exact Ballots.words_catalan. Qed.

Theorem narayana_words :
  forall k n, 1 <= k -> 1 <= n ->
    counted (fun w => word_of_size k w /\ peak_count w = n) (narayana k n).
Proof. exact Ballots.words_narayana. Qed.

(** * Matrices with k columns, and digraphs with k vertices *)

(** [catalan-matrices] *)
Theorem catalan_matrices :
  forall k, 1 <= k -> counted (matrix_of_size k) (catalan k).
Proof. exact Counts.matrices_catalan. Qed.

(** [narayana-matrices]: those with n rows. *)
Theorem narayana_matrices :
  forall k n, 1 <= k -> 1 <= n ->
    counted (fun M => matrix_of_size k M /\ height M = n) (narayana k n).
Proof. exact Counts.matrices_narayana. Qed.

(** [narayana-digraphs]: those with n cycles, and all of them. *)
Theorem narayana_digraphs :
  forall k, 1 <= k ->
    (forall n, 1 <= n -> counted (fun G => digraph_of_size k G /\ length G = n) (narayana k n)) /\
    counted (digraph_of_size k) (catalan k).
Proof. exact Counts.digraphs_narayana. Qed.
