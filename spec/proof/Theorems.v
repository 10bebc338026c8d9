(** Theorem 2.2, for all sizes. [dyck_word] is W1 and W2; [dyck_matrix] is a
    well-formed matrix with M1 and M2. An amendment is always written out.

    In every file of theorems, a comment that opens with ids in brackets names
    the claims of the audit that the theorem settles. A refutation gives its
    witness to [refuted_by], which checks the hypotheses on it and finds the
    conclusion false. *)

From Coq Require Import List.
From DyckMatrix Require Import Deciders Witnesses. (* First, so that it hides no definition. *)
From DyckMatrix Require Import Definitions ListingDefinitions.
From DyckMatrix Require Import ArgumentDefinitions ArgumentTheorems StepTheorems.
Import ListNotations.

(** * Words and matrices *)

(** [word-round-trip]: with line 2 read as "while", getMatrix takes the empty word to (1). *)
Theorem word_round_trip_refuted :
  ~ (forall w, dyck_word w -> get_dyck_word (printed_matrix w) = w).
Proof. refuted_by (@nil letter). Qed.

(** [word-round-trip.amended] *)
Theorem word_round_trip_amended :
  forall w, dyck_word w -> W3 w ->
    dyck_matrix (get_matrix w) /\ get_dyck_word (get_matrix w) = w.
Proof.
  exact (word_round_trip_amended_follows model get_matrix_yields_dyck_matrix before_last_row
    last_scan final_descent_is_forced).
Qed.

(** [matrix-round-trip]: the word of (1 0) is xD, whose matrix is (1). *)
Theorem matrix_round_trip_refuted :
  ~ (forall M, dyck_matrix M -> get_matrix (get_dyck_word M) = M).
Proof. refuted_by (bits [[1; 0]]). Qed.

(** [matrix-round-trip.amended] *)
Theorem matrix_round_trip_amended :
  forall M, dyck_matrix M -> M3 M -> get_matrix (get_dyck_word M) = M.
Proof.
  exact (matrix_round_trip_amended_follows model every_matrix_is_reached word_round_trip_amended).
Qed.

(** [bijection] *)
Theorem bijection :
  (forall w, dyck_word w -> W3 w ->
     let M := get_matrix w in dyck_matrix M /\ M3 M /\ get_dyck_word M = w) /\
  (forall M, dyck_matrix M -> M3 M ->
     let w := get_dyck_word M in dyck_word w /\ W3 w /\ get_matrix w = M).
Proof.
  exact (bijection_follows model get_matrix_yields_dyck_matrix get_dyck_word_yields_dyck_word
    word_round_trip_amended matrix_round_trip_amended).
Qed.

(** [get-dyck-word-injective]: a column of 0's leaves no trace. *)
Theorem get_dyck_word_injective_refuted :
  ~ (forall M M', dyck_matrix M -> dyck_matrix M' -> get_dyck_word M = get_dyck_word M' -> M = M').
Proof. refuted_by_pair (bits [[1]]) (bits [[1; 0]]). Qed.

(** [get-dyck-word-injective.amended] *)
Theorem get_dyck_word_injective_amended :
  forall M M', dyck_matrix M -> M3 M -> dyck_matrix M' -> M3 M' ->
    get_dyck_word M = get_dyck_word M' -> M = M'.
Proof. exact (get_dyck_word_injective_amended_follows model matrix_round_trip_amended). Qed.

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
