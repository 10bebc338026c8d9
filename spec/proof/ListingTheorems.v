(** Sections 3 and 4: the listings as printed, and what the paper says of them. *)

From Coq Require Import ZArith List.
From DyckMatrix Require Import Witnesses. (* First, so that it hides no definition. *)
From DyckMatrix Require Import Definitions PathDefinitions ListingDefinitions StepDefinitions.
From DyckMatrix Require Import ArgumentDefinitions ArgumentTheorems.
From DyckMatrix Require Columns Loop Printed Leaves.
Import ListNotations.

(** * The repaired listing is the model of Definitions.v, but for the empty word *)

Theorem printed_matrix_is_get_matrix :
  forall w, W3 w -> printed_matrix w = get_matrix w.
Proof. exact Loop.printed_is_model. Qed.

Theorem matrices_of_the_empty_word :
  printed_matrix [] = [[true]] /\ get_matrix [] = [[]].
Proof. now split. Qed.

(** * Section 3: peaks and valleys *)

(** [row-per-peak] *)
Theorem row_per_peak :
  forall w, dyck_word w -> W3 w -> height (get_matrix w) = length (peaks w).
Proof. exact (row_per_peak_follows model Leaves.model_R2). Qed.

(** [shared-vertices]: in our reading with a sign, #D - #x is negative. *)
Theorem shared_vertices_refuted :
  ~ (forall w, dyck_word w -> W3 w ->
       map Z.of_nat (shared_counts (word_digraph w)) =
       map (fun h => (- Z.of_nat h)%Z) (valley_heights w)).
Proof. refuted_by [x; x; D; x; D; D]. Qed.

(** [shared-vertices.amended]: a cycle shares #x - #D vertices with the next. *)
Theorem shared_vertices_amended :
  forall w, dyck_word w -> W3 w -> shared_counts (word_digraph w) = valley_heights w.
Proof. exact (shared_vertices_amended_follows model Leaves.model_R1 Leaves.model_R2). Qed.

(** * The loop of getMatrix *)

(** [row-at-each-valley]: a row is written at the x of each valley, at the end, and only then. *)
Theorem row_at_each_valley :
  forall w, dyck_word w -> W3 w ->
    map letters_read (row_values w) = map S (valleys w) ++ [length w].
Proof. exact Loop.rows_at_valleys. Qed.

(** [loop-variables]: X, D and k, each time that a row is written. *)
Theorem loop_variables :
  forall w, dyck_word w -> W3 w ->
    map var_X (row_values w) = peak_heights w /\
    map var_D (row_values w) = descents w /\
    map var_k (row_values w) = 0 :: shared_counts (word_digraph w).
Proof. exact Loop.values_at_rows. Qed.

(** [rejects-non-dyck]: the loop's test is no guard. The paper promises none. *)
Theorem rejects_non_dyck_refuted :
  ~ (forall w, W3 w -> dyck_matrix (printed_matrix w) -> dyck_word w).
Proof. refuted_by [x]. Qed.

(** [rejects-non-dyck.amended]: the two failures leave the Dyck words, and no other. *)
Theorem rejects_non_dyck_amended :
  forall w, W3 w -> (~ dips w /\ ~ unfinished w <-> dyck_word w).
Proof. exact Loop.guard_is_exact. Qed.

(** * R1 and R2 *)

(** [rule-r1]: up to the last 1 above, a row has the first k 1's above, for a valley of height k. *)
Theorem rule_r1 :
  forall w, dyck_word w -> W3 w -> obeys_R1 w (word_digraph w).
Proof. exact Leaves.model_R1. Qed.

(** [rule-r2]: the 1's that each row gains, the column of its last 1, and how many it has. *)
Theorem rule_r2 :
  forall w, dyck_word w -> W3 w -> obeys_R2 w (word_digraph w).
Proof. exact Leaves.model_R2. Qed.

(** [rows-of-one-length]: by [printed_matrix_is_get_matrix], the listing's X - k 0's do this. *)
Theorem rows_of_one_length :
  forall w, dyck_word w -> W3 w -> forall r, In r (get_matrix w) -> length r = count x w.
Proof. exact Leaves.model_lengths. Qed.

(** * Lines 2 and 9 of getMatrix. The switches of [listing] are until and prec. *)

(** [loop-condition]: with "until", the loop ends at the first letter. *)
Theorem loop_condition_refuted :
  ~ (forall w, dyck_word w -> W3 w -> printed_word 1 (listing true false w) = Some w).
Proof. refuted_by [x; x; D; D]. Qed.

(** [loop-condition.amended]: with "while", the word returns. *)
Theorem loop_condition_amended :
  forall w, dyck_word w -> W3 w -> printed_word 1 (listing false false w) = Some w.
Proof. exact (Printed.listing_returns false). Qed.

(** [prec-assignment]: with prec, each x of a later slope opens a row. *)
Theorem prec_assignment_refuted :
  ~ (forall w, dyck_word w -> W3 w -> dyck_matrix (listing false true w)).
Proof. refuted_by [x; D; x; x; D; D]. Qed.

(** [prec-assignment.amended]: with prev, the listing gives the model's Dyck matrix. *)
Theorem prec_assignment_amended :
  forall w, dyck_word w -> W3 w ->
    dyck_matrix (listing false false w) /\ listing false false w = get_matrix w.
Proof. exact Printed.listing_valid. Qed.

(** [round-trip-hides-prec]: even with prec, the word returns. *)
Theorem round_trip_hides_prec :
  forall w, dyck_word w -> W3 w -> printed_word 1 (listing false true w) = Some w.
Proof. exact (Printed.listing_returns true). Qed.

(** * Section 4 *)

(** [window-rule]: the turns of the outer loop write the scans of M', which make up the word. *)
Theorem window_rule :
  forall M, matrix_well_formed M ->
    written_scans M = scans M /\ get_dyck_word M = concat (written_scans M).
Proof. exact Leaves.model_windows. Qed.

(** [entering-vertex-is-new]: a 1 below a 0 is a vertex of no earlier cycle. *)
Theorem entering_vertex_is_new :
  forall M, dyck_matrix M -> forall i j earlier, 1 <= earlier < i -> i <= height M ->
    entry M (i - 1) j = false -> entry M i j = true -> ~ In j (C (cycle_digraph M) earlier).
Proof. exact Columns.entering_is_new. Qed.

(** [column-index]: if the columns count from 1, there is no column 0. *)
Theorem column_index_refuted :
  ~ (forall M, dyck_matrix M -> printed_word 0 M <> None).
Proof. refuted_by (bits [[1]]). Qed.

(** [column-index.amended]: from j = 1 the listing is the model, on any binary matrix. *)
Theorem column_index_amended :
  forall M, matrix_well_formed M -> printed_word 1 M = Some (get_dyck_word M).
Proof. exact Printed.printed_word_is_model. Qed.

(** * The leaves of the repaired argument determine both algorithms *)

Theorem leaves_determine_get_matrix :
  forall f, Step.rule_r1 f -> Step.rule_r2 f -> Step.rows_of_one_length f ->
    forall w, dyck_word w -> W3 w -> to_matrix f w = get_matrix w.
Proof. exact Leaves.leaves_fix_matrix. Qed.

Theorem leaves_determine_get_dyck_word :
  forall f, Step.window_rule f -> forall M, matrix_well_formed M -> to_word f M = get_dyck_word M.
Proof. exact Leaves.leaf_fixes_word. Qed.
