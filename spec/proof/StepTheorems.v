(** The steps of section 5, in the paper's order. An inference ranges over all
    well-formed matrices, or all strings, and assumes only its stated premises.
    Each step that stands is proved as ArgumentTheorems.v derives it from its uses. *)

From Coq Require Import List.
From DyckMatrix Require Import Witnesses. (* First, so that it hides no definition. *)
From DyckMatrix Require Import Definitions PathDefinitions ListingDefinitions StepDefinitions.
From DyckMatrix Require Import ArgumentDefinitions ArgumentTheorems ListingTheorems.
From DyckMatrix Require Clauses Exactness.
Import ListNotations.

(** * The clauses make up the M2 of Definitions.v *)

Theorem clauses_make_M2 :
  forall M, matrix_well_formed M -> (M2 M <-> meeting all_clauses M).
Proof. exact Clauses.M2_clauses. Qed.

(** * From words to matrices *)

(** [first-row]: it meets M1, with a 1 for each x of the first slope. *)
Theorem first_row :
  forall w, dyck_word w -> W3 w ->
    M1 (get_matrix w) /\ C (word_digraph w) 1 = seq 1 (hd 0 (slopes w)).
Proof. exact (first_row_follows model rule_r2). Qed.

(** [kept-ones] *)
Theorem kept_ones :
  forall w, dyck_word w -> W3 w -> property_A (get_matrix w).
Proof. exact (kept_ones_follows model rule_r1 rule_r2). Qed.

(** [new-ones-count]: a later row may have just one new 1. *)
Theorem new_ones_count_refuted :
  ~ (forall w, dyck_word w -> W3 w ->
       Forall (fun u => 1 < u) (pairwise (fun c c' => length (except c' c)) (word_digraph w))).
Proof. refuted_by [x; D; x; D]. Qed.

(** [new-ones-count.amended]: its new 1's fill the columns b + 1 to b + u. *)
Theorem new_ones_count_amended :
  forall w, dyck_word w -> W3 w ->
    each_pair (fun c c' => exists u, 1 <= u /\ except c' c = seq (last c 0 + 1) u) (word_digraph w).
Proof. exact (new_ones_count_amended_follows model rule_r1 rule_r2). Qed.

(** [adjacent-ones] *)
Theorem adjacent_ones :
  forall w, dyck_word w -> W3 w -> property_B (get_matrix w).
Proof. exact (adjacent_ones_follows model rule_r1 rule_r2). Qed.

(** [final-zeros] *)
Theorem final_zeros :
  forall w, dyck_word w -> W3 w -> property_C (get_matrix w).
Proof. exact (final_zeros_follows model rule_r1 rule_r2). Qed.

(** [zeros-elsewhere] *)
Theorem zeros_elsewhere :
  forall w, dyck_word w -> W3 w -> zeros_below_zeros (get_matrix w).
Proof. exact (zeros_elsewhere_follows model rule_r1). Qed.

(** [abc-imply-m2]: they leave open what lies below a 0 to the left of column b. *)
Theorem abc_imply_m2_refuted :
  ~ (forall M, matrix_well_formed M -> M1 M ->
       property_A M -> property_B M -> property_C M -> M2 M).
Proof. refuted_by (bits [[1; 0; 0]; [0; 1; 0]; [1; 0; 1]]). Qed.

(** [abc-imply-m2.amended] *)
Theorem abc_imply_m2_amended :
  forall M, matrix_well_formed M -> M1 M ->
    property_A M -> property_B M -> property_C M -> zeros_below_zeros M -> M2 M.
Proof. exact abc_imply_m2_amended_follows. Qed.

(** [yields-dyck-matrix] *)
Theorem get_matrix_yields_dyck_matrix :
  forall w, dyck_word w -> W3 w -> dyck_matrix (get_matrix w) /\ M3 (get_matrix w).
Proof.
  exact (yields_dyck_matrix_follows model rule_r2 rows_of_one_length first_row kept_ones
    adjacent_ones final_zeros zeros_elsewhere abc_imply_m2_amended).
Qed.

(** [get-matrix-injective]: the sizes and overlaps of the rows already determine the word. *)
Theorem get_matrix_injective :
  forall w, dyck_word w -> W3 w ->
    stack_word (word_digraph w) = w /\
    forall w', dyck_word w' -> W3 w' -> get_matrix w = get_matrix w' -> w = w'.
Proof. exact Exactness.word_is_determined. Qed.

(** * Claim 1 *)

(** [column-claim]: the last column may hold no 1. *)
Theorem column_claim_refuted :
  ~ (forall M, dyck_matrix M -> column_claim M).
Proof. refuted_by (bits [[1; 0]]). Qed.

(** [column-holds-a-one]: M2.3 says nothing of row 1. *)
Theorem column_holds_a_one_refuted :
  ~ (forall M, matrix_well_formed M ->
       M2_indices M -> meeting [M2_3] M -> each_column_holds_a_one M).
Proof. refuted_by (bits [[0]]). Qed.

(** [column-holds-a-one.amended] *)
Theorem column_holds_a_one_amended :
  forall M, matrix_well_formed M ->
    M1 M -> M3 M -> M2_indices M -> meeting [M2_3] M -> each_column_holds_a_one M.
Proof. exact column_holds_a_one_amended_follows. Qed.

(** [later-one]: the j > s. *)
Theorem later_one :
  forall M, matrix_well_formed M -> M2_indices M -> meeting [M2_3] M -> one_to_the_right M.
Proof. exact later_one_follows. Qed.

(** [only-m2.1-and-m2.2-apply] *)
Theorem only_m2_1_and_m2_2_apply :
  forall M, matrix_well_formed M ->
    M2_indices M -> one_to_the_right M -> only_first_clauses_apply M.
Proof. exact only_m2_1_and_m2_2_apply_follows. Qed.

(** [zero-stays-zero] *)
Theorem zero_stays_zero :
  forall M, matrix_well_formed M ->
    meeting [M2_1] M -> meeting [M2_2] M -> only_first_clauses_apply M -> no_return M.
Proof. exact zero_stays_zero_follows. Qed.

(** [no-vertex-returns]: this half of Claim 1 needs no M3. *)
Theorem no_vertex_returns :
  forall M, dyck_matrix M -> no_return M.
Proof. exact (no_vertex_returns_follows later_one only_m2_1_and_m2_2_apply zero_stays_zero). Qed.

(** [claim-1-from-its-parts] *)
Theorem claim_1_from_its_parts :
  forall M, matrix_well_formed M -> each_column_holds_a_one M -> no_return M -> column_claim M.
Proof. exact claim_1_from_its_parts_follows. Qed.

(** [column-claim.amended] *)
Theorem column_claim_amended :
  forall M, dyck_matrix M -> M3 M -> column_claim M.
Proof.
  exact (column_claim_amended_follows column_holds_a_one_amended no_vertex_returns
    claim_1_from_its_parts).
Qed.

(** * From matrices to words *)

(** [letter-count]: the x's are not as many as the rows. *)
Theorem letter_count_refuted :
  ~ (forall M, dyck_matrix M -> count x (get_dyck_word M) = height M).
Proof. refuted_by (bits [[1; 1]]). Qed.

(** [enters-before-leaving] *)
Theorem enters_before_leaving :
  forall M, matrix_well_formed M -> column_claim M -> columns_write_xD M.
Proof. exact enters_before_leaving_follows. Qed.

(** [columns-give-dyck-word] *)
Theorem columns_give_dyck_word :
  forall M, matrix_well_formed M -> columns_write_xD M ->
    let w := concat (scans M) in hd_error w = Some x /\ dyck_word w /\ count x w = width M.
Proof. exact columns_give_dyck_word_follows. Qed.

(** [letter-count.amended] *)
Theorem letter_count_amended :
  forall M, dyck_matrix M -> M3 M ->
    count x (get_dyck_word M) = width M /\ count D (get_dyck_word M) = width M.
Proof.
  exact (letter_count_amended_follows model window_rule column_claim_amended enters_before_leaving
    columns_give_dyck_word).
Qed.

(** [yields-dyck-word] *)
Theorem get_dyck_word_yields_dyck_word :
  forall M, dyck_matrix M ->
    let w := get_dyck_word M in hd_error w = Some x /\ dyck_word w /\ W3 w.
Proof.
  exact (yields_dyck_word_follows model window_rule column_claim_amended enters_before_leaving
    columns_give_dyck_word).
Qed.

(** * The word comes back *)

(** [first-scan]: it writes the first slope. *)
Theorem first_scan :
  forall w, dyck_word w -> W3 w ->
    hd [] (removelast (written_scans (get_matrix w))) = repeat x (hd 0 (slopes w)).
Proof. exact (first_scan_follows model window_rule rows_of_one_length first_row). Qed.

(** [abc-imply-scan]: the scan of the last two rows of this witness is xDx. *)
Theorem abc_imply_scan_refuted :
  ~ (forall M, matrix_well_formed M -> M1 M ->
       property_A M -> property_B M -> property_C M -> scans_write_valleys M).
Proof. refuted_by (bits [[1; 0; 0]; [0; 1; 0]; [1; 0; 1]]). Qed.

(** [abc-imply-scan.amended] *)
Theorem abc_imply_scan_amended :
  forall M, matrix_well_formed M -> M1 M ->
    property_A M -> property_B M -> property_C M -> zeros_below_zeros M -> scans_write_valleys M.
Proof. exact abc_imply_scan_amended_follows. Qed.

(** [x-minus-k]: in our reading with the values at the time when a row is written. *)
Theorem x_minus_k_refuted :
  ~ (forall w, dyck_word w -> W3 w ->
       Forall (fun v => var_X v - var_k v = var_D v) (row_values w)).
Proof. refuted_by [x; x; D; x; D; D]. Qed.

(** [x-minus-k.amended]: at each valley, with the k that line 9 sets; and D 1's are dropped. *)
Theorem x_minus_k_amended :
  forall w, dyck_word w -> W3 w ->
    pairwise (fun old new => var_X old - var_k new) (row_values w) =
      removelast (map var_D (row_values w)) /\
    map var_D (row_values w) = dropped_counts (word_digraph w).
Proof. exact (x_minus_k_amended_follows model loop_variables rule_r1 rule_r2). Qed.

(** [dropped-ones] *)
Theorem dropped_ones :
  forall w, dyck_word w -> W3 w -> dropped_counts (word_digraph w) = descents w.
Proof. exact (dropped_ones_follows model loop_variables x_minus_k_amended). Qed.

(** [each-scan]: rows i and i + 1 give descent i and slope i + 1. *)
Theorem each_scan :
  forall w, dyck_word w -> W3 w ->
    tl (removelast (written_scans (get_matrix w))) =
    map (fun '(d, u) => repeat D d ++ repeat x u) (combine (descents w) (tl (slopes w))).
Proof.
  exact (each_scan_follows model window_rule rule_r2 rows_of_one_length first_row kept_ones
    adjacent_ones final_zeros zeros_elsewhere abc_imply_scan_amended dropped_ones).
Qed.

(** [word-is-its-runs] *)
Theorem word_is_its_runs :
  forall w, W2 w -> W1 w -> W3 w -> made_of_runs w.
Proof. exact word_is_its_runs_follows. Qed.

(** [before-last-row] *)
Theorem before_last_row :
  forall w, dyck_word w -> W3 w ->
    concat (removelast (written_scans (get_matrix w))) = without_final_descent w.
Proof. exact (before_last_row_follows model first_scan each_scan word_is_its_runs). Qed.

(** [last-scan]: it writes D's alone, and they complete a Dyck word. *)
Theorem last_scan :
  forall w, dyck_word w -> W3 w ->
    let M := get_matrix w in
    exists d, 1 <= d /\ last (written_scans M) [] = repeat D d /\
      get_dyck_word M = concat (removelast (written_scans M)) ++ repeat D d /\
      dyck_word (get_dyck_word M).
Proof.
  exact (last_scan_follows model window_rule get_matrix_yields_dyck_matrix row_holds_a_one_follows
    get_dyck_word_yields_dyck_word).
Qed.

(** [final-descent-is-forced] *)
Theorem final_descent_is_forced :
  forall w, W2 w -> W1 w -> forall n,
    let other := without_final_descent w ++ repeat D n in dyck_word other -> other = w.
Proof. exact final_descent_is_forced_follows. Qed.

(** [single-peak] *)
Theorem single_peak :
  forall w, dyck_word w -> W3 w -> valleys w = [] -> get_dyck_word (get_matrix w) = w.
Proof. exact (single_peak_follows model before_last_row last_scan final_descent_is_forced). Qed.

(** * Each matrix is the matrix of a word. The paper has no such steps. *)

(** [rows-are-stacks] *)
Theorem rows_are_stacks :
  forall M, matrix_well_formed M -> M1 M -> M2_indices M ->
    meeting [M2_1] M -> meeting [M2_2] M -> meeting [M2_3] M -> stack_rows M.
Proof. exact rows_are_stacks_follows. Qed.

(** [stacks-fit-a-word] *)
Theorem stacks_fit_a_word :
  forall M, matrix_well_formed M -> M3 M -> stack_rows M -> fits_a_word M.
Proof. exact stacks_fit_a_word_follows. Qed.

(** [every-matrix-is-reached] *)
Theorem every_matrix_is_reached :
  forall M, dyck_matrix M -> M3 M -> exists w, dyck_word w /\ W3 w /\ get_matrix w = M.
Proof.
  exact (every_matrix_is_reached_follows model rule_r1 rule_r2 rows_of_one_length rows_are_stacks
    stacks_fit_a_word).
Qed.
