(** Which conditions are needed, what other readings of E1 and E2 let through,
    and that the amendments are exact. These statements are ours: a refutation
    here is no finding against the paper. [meeting] is in StepDefinitions.v. *)

From Coq Require Import List.
From DyckMatrix Require Import Witnesses. (* First, so that it hides no definition. *)
From DyckMatrix Require Import Definitions DigraphDefinitions ListingDefinitions StepDefinitions.
From DyckMatrix Require Import ConditionDefinitions.
From DyckMatrix Require Exactness.
Import ListNotations.

(** * Without a condition on words *)

(** [without-W1] *)
Theorem without_W1_refuted :
  ~ (forall w, W2 w -> W3 w -> word_comes_back w).
Proof. refuted_by [D; x]. Qed.

(** [without-W2] *)
Theorem without_W2_refuted :
  ~ (forall w, W1 w -> W3 w -> word_comes_back w).
Proof. refuted_by [x]. Qed.

(** * Without a condition on matrices *)

(** [without-M1] *)
Theorem without_M1_refuted :
  ~ (forall M, matrix_well_formed M -> M2 M -> M3 M -> matrix_comes_back M).
Proof. refuted_by (bits [[0; 1]]). Qed.

(** [without-M2] *)
Theorem without_M2_refuted :
  ~ (forall M, matrix_well_formed M -> M1 M -> M3 M -> matrix_comes_back M).
Proof. refuted_by (bits [[1]; [0]]). Qed.

(** [without-a-le-b]: it is redundant. *)
Theorem without_a_le_b :
  forall M, matrix_well_formed M -> M1 M -> M3 M ->
    meeting [b_lt_c; M2_1; M2_2; M2_3; M2_4] M -> matrix_comes_back M.
Proof. exact Exactness.a_le_b_spared. Qed.

(** [without-b-lt-c] *)
Theorem without_b_lt_c_refuted :
  ~ (forall M, matrix_well_formed M -> M1 M -> M3 M ->
       meeting [a_le_b; M2_1; M2_2; M2_3; M2_4] M -> matrix_comes_back M).
Proof. refuted_by (bits [[1; 1]; [1; 0]]). Qed.

(** [without-M2.1] *)
Theorem without_M2_1_refuted :
  ~ (forall M, matrix_well_formed M -> M1 M -> M3 M ->
       meeting [a_le_b; b_lt_c; M2_2; M2_3; M2_4] M -> matrix_comes_back M).
Proof. refuted_by (bits [[1; 0; 0]; [0; 1; 0]; [1; 0; 1]]). Qed.

(** [without-M2.2] *)
Theorem without_M2_2_refuted :
  ~ (forall M, matrix_well_formed M -> M1 M -> M3 M ->
       meeting [a_le_b; b_lt_c; M2_1; M2_3; M2_4] M -> matrix_comes_back M).
Proof. refuted_by (bits [[1; 1; 0]; [0; 1; 1]]). Qed.

(** [without-M2.3] *)
Theorem without_M2_3_refuted :
  ~ (forall M, matrix_well_formed M -> M1 M -> M3 M ->
       meeting [a_le_b; b_lt_c; M2_1; M2_2; M2_4] M -> matrix_comes_back M).
Proof. refuted_by (bits [[1; 0; 0]; [0; 0; 1]]). Qed.

(** [without-M2.4]: it is redundant. *)
Theorem without_M2_4 :
  forall M, matrix_well_formed M -> M1 M -> M3 M ->
    meeting [a_le_b; b_lt_c; M2_1; M2_2; M2_3] M -> matrix_comes_back M.
Proof. exact Exactness.M2_4_spared. Qed.

(** * Without a condition on digraphs, or with another reading of it *)

(** [without-E1] *)
Theorem without_E1_refuted :
  ~ (forall G, digraph_well_formed G -> E2 G -> E3 G -> of_a_dyck_matrix G).
Proof. refuted_by [[1]; [1]]. Qed.

(** [without-E2] *)
Theorem without_E2_refuted :
  ~ (forall G, digraph_well_formed G -> E1 G -> E3 G -> of_a_dyck_matrix G).
Proof. refuted_by [[1; 2]; [2; 3]]. Qed.

(** [if-E1-compares-edges] *)
Theorem if_E1_compares_edges_refuted :
  ~ (forall G, digraph_well_formed G -> E1_on_edges G -> E2 G -> E3 G -> of_a_dyck_matrix G).
Proof. refuted_by [[1]; [1; 2]]. Qed.

(** [if-E1-spares-equal-sets] *)
Theorem if_E1_spares_equal_sets_refuted :
  ~ (forall G, digraph_well_formed G -> E1_if_proper G -> E2 G -> E3 G -> of_a_dyck_matrix G).
Proof. refuted_by [[1]; [1]]. Qed.

(** [if-E2-compares-sets] *)
Theorem if_E2_compares_sets_refuted :
  ~ (forall G, digraph_well_formed G -> E1 G -> E2_on_sets G -> E3 G -> of_a_dyck_matrix G).
Proof. refuted_by [[1; 2; 3]; [2; 1; 4]]. Qed.

(** [if-a-vertex-may-repeat] *)
Theorem if_a_vertex_may_repeat_refuted :
  ~ (forall G, closed_walks G -> E1 G -> E2 G -> E3 G -> of_a_dyck_matrix G).
Proof. refuted_by [[1; 1]]. Qed.

(** * The amendments are exact *)

(** [exactly-W3]: for the repaired listing, whose loop tests at its end. *)
Theorem exactly_W3 :
  forall w, dyck_word w -> (dyck_matrix (printed_matrix w) /\ word_comes_back w <-> W3 w).
Proof. exact Exactness.W3_exact. Qed.

(** [exactly-M3] *)
Theorem exactly_M3 :
  forall M, dyck_matrix M -> (get_matrix (get_dyck_word M) = M <-> M3 M).
Proof. exact Exactness.M3_exact. Qed.

(** [exactly-E3]: as the claim words it, and as the audit tests it. *)
Theorem exactly_E3 :
  forall G, digraph_well_formed G -> E1 G -> E2 G ->
    (of_a_word G <-> E3 G) /\
    (has_dyck_matrix G /\ get_matrix (get_dyck_word (cycle_matrix G)) = cycle_matrix G <-> E3 G).
Proof. exact Exactness.E3_exact. Qed.
