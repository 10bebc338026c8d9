(** The final statements, for all sizes. Definitions.v defines every name in
    them but the deciders. [dyck_word] is W1 and W2; [dyck_matrix] is a
    well-formed matrix with M1 and M2. An amendment is always written out. *)

From Coq Require Import List.
From DyckMatrix Require Import Definitions Deciders.
From DyckMatrix Require Bijection Digraphs Witnesses.

(** * Words and matrices: Theorem 2.2 and Claim 1, amended *)

Theorem get_matrix_yields_dyck_matrix :
  forall w, dyck_word w -> W3 w -> dyck_matrix (get_matrix w) /\ M3 (get_matrix w).
Proof. exact Bijection.get_matrix_valid. Qed.

Theorem get_dyck_word_yields_dyck_word :
  forall M, dyck_matrix M -> dyck_word (get_dyck_word M) /\ W3 (get_dyck_word M).
Proof. exact Bijection.get_dyck_word_valid. Qed.

Theorem word_round_trip_amended :
  forall w, dyck_word w -> W3 w ->
    dyck_matrix (get_matrix w) /\ get_dyck_word (get_matrix w) = w.
Proof. exact Bijection.word_returns. Qed.

Theorem matrix_round_trip_amended :
  forall M, dyck_matrix M -> M3 M -> get_matrix (get_dyck_word M) = M.
Proof. exact Bijection.matrix_returns. Qed.

Theorem get_matrix_injective :
  forall w w', dyck_word w -> W3 w -> dyck_word w' -> W3 w' ->
    get_matrix w = get_matrix w' -> w = w'.
Proof. exact Bijection.matrix_determines_word. Qed.

Theorem column_claim_amended :
  forall M, dyck_matrix M -> M3 M -> column_claim M.
Proof. exact Bijection.columns_have_one_run. Qed.

(** * Matrices and digraphs: the characterisation of section 2, amended *)

Theorem digraph_characterisation_amended :
  forall G, digraph_well_formed G ->
    (E1 G /\ E2 G /\ E3 G <->
     exists M, dyck_matrix M /\ M3 M /\ cycle_digraph M = renumber G).
Proof. exact Digraphs.characterisation. Qed.

Theorem cycle_digraph_meets_conditions :
  forall M, dyck_matrix M ->
    let G := cycle_digraph M in digraph_well_formed G /\ E1 G /\ E2 G /\ E3 G.
Proof. exact Digraphs.cycle_digraph_valid. Qed.

Theorem digraph_round_trip :
  forall M, dyck_matrix M -> M3 M -> cycle_matrix (cycle_digraph M) = M.
Proof. exact Digraphs.matrix_returns_from_digraph. Qed.

Theorem cycle_matrix_yields_dyck_matrix :
  forall G, digraph_well_formed G -> E1 G -> E2 G -> E3 G ->
    dyck_matrix (cycle_matrix G) /\ M3 (cycle_matrix G) /\
    cycle_digraph (cycle_matrix G) = renumber G.
Proof. exact Digraphs.cycle_matrix_valid. Qed.

(** * The statements as published are false *)

(** Witness: the empty word, whose matrix has no column. *)
Theorem word_round_trip_refuted :
  ~ (forall w, dyck_word w ->
       dyck_matrix (get_matrix w) /\ get_dyck_word (get_matrix w) = w).
Proof. exact Witnesses.empty_word_fails. Qed.

(** Witness: the matrix (1 0). *)
Theorem matrix_round_trip_refuted :
  ~ (forall M, dyck_matrix M -> get_matrix (get_dyck_word M) = M).
Proof. exact Witnesses.one_zero_does_not_return. Qed.

(** Witness: the matrix (1 0). *)
Theorem column_claim_refuted :
  ~ (forall M, dyck_matrix M -> column_claim M).
Proof. exact Witnesses.one_zero_has_empty_column. Qed.

(** Witness: the cycles (1 2), (3), (1 4), however their vertices are renamed. *)
Theorem digraph_characterisation_refuted :
  ~ (forall G, digraph_well_formed G ->
       (E1 G /\ E2 G <->
        exists M f, dyck_matrix M /\ injective_on G f /\ cycle_digraph M = rename f G)).
Proof. exact Witnesses.skipping_fails. Qed.

(** * Each decider decides its condition, on every input *)

Theorem W1b_correct : forall w, W1b w = true <-> W1 w.
Proof. exact Deciders.W1b_iff. Qed.

Theorem W2b_correct : forall w, W2b w = true <-> W2 w.
Proof. exact Deciders.W2b_iff. Qed.

Theorem W3b_correct : forall w, W3b w = true <-> W3 w.
Proof. exact Deciders.W3b_iff. Qed.

Theorem matrix_well_formedb_correct :
  forall M, matrix_well_formedb M = true <-> matrix_well_formed M.
Proof. exact Deciders.matrix_well_formedb_iff. Qed.

Theorem M1b_correct : forall M, M1b M = true <-> M1 M.
Proof. exact Deciders.M1b_iff. Qed.

Theorem M2b_correct : forall M, M2b M = true <-> M2 M.
Proof. exact Deciders.M2b_iff. Qed.

Theorem M3b_correct : forall M, M3b M = true <-> M3 M.
Proof. exact Deciders.M3b_iff. Qed.

Theorem digraph_well_formedb_correct :
  forall G, digraph_well_formedb G = true <-> digraph_well_formed G.
Proof. exact Deciders.digraph_well_formedb_iff. Qed.

Theorem E1b_correct : forall G, E1b G = true <-> E1 G.
Proof. exact Deciders.E1b_iff. Qed.

Theorem E2b_correct : forall G, E2b G = true <-> E2 G.
Proof. exact Deciders.E2b_iff. Qed.

Theorem E3b_correct : forall G, E3b G = true <-> E3 G.
Proof. exact Deciders.E3b_iff. Qed.
