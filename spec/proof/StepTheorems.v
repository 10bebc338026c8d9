(** The steps of section 5, in the paper's order. An inference ranges over all
    well-formed matrices, or all strings, and assumes only what is cited for it. *)

From Coq Require Import List.
From DyckMatrix Require Import Witnesses. (* First, so that it hides no definition. *)
From DyckMatrix Require Import Definitions PathDefinitions ListingDefinitions StepDefinitions.
From DyckMatrix Require Bijection Shapes Clauses Columns Scans Loop Exactness.
Import ListNotations.

(** * The parts make up the wholes of Definitions.v *)

Theorem clauses_make_M2 :
  forall M, matrix_well_formed M -> (M2 M <-> meeting all_clauses M).
Proof. exact Clauses.M2_clauses. Qed.

Theorem scans_make_the_word :
  forall M, matrix_well_formed M -> concat (scans M) = get_dyck_word M.
Proof. exact Scans.scans_word. Qed.

(** * From words to matrices *)

(** [first-row]: it meets M1, with a 1 for each x of the first slope. *)
Theorem first_row :
  forall w, dyck_word w -> W3 w ->
    M1 (get_matrix w) /\ C (word_digraph w) 1 = seq 1 (hd 0 (slopes w)).
Proof. exact Clauses.word_first_row. Qed.

(** [kept-ones] *)
Theorem kept_ones :
  forall w, dyck_word w -> W3 w -> property_A (get_matrix w).
Proof. exact Clauses.word_A. Qed.

(** [new-ones-count]: a later row may have just one new 1. *)
Theorem new_ones_count_refuted :
  ~ (forall w, dyck_word w -> W3 w ->
       Forall (fun u => 1 < u) (pairwise (fun c c' => length (except c' c)) (word_digraph w))).
Proof. refuted_by [x; D; x; D]. Qed.

(** [new-ones-count.amended]: its new 1's fill the columns b + 1 to b + u. *)
Theorem new_ones_count_amended :
  forall w, dyck_word w -> W3 w ->
    each_pair (fun c c' => exists u, 1 <= u /\ except c' c = seq (last c 0 + 1) u) (word_digraph w).
Proof. exact Shapes.word_new. Qed.

(** [adjacent-ones] *)
Theorem adjacent_ones :
  forall w, dyck_word w -> W3 w -> property_B (get_matrix w).
Proof. exact Clauses.word_B. Qed.

(** [final-zeros] *)
Theorem final_zeros :
  forall w, dyck_word w -> W3 w -> property_C (get_matrix w).
Proof. exact Clauses.word_C. Qed.

(** [zeros-elsewhere] *)
Theorem zeros_elsewhere :
  forall w, dyck_word w -> W3 w -> zeros_below_zeros (get_matrix w).
Proof. exact Clauses.word_zeros. Qed.

(** [abc-imply-m2]: they leave open what lies below a 0 to the left of column b. *)
Theorem abc_imply_m2_refuted :
  ~ (forall M, matrix_well_formed M -> M1 M ->
       property_A M -> property_B M -> property_C M -> M2 M).
Proof. refuted_by (bits [[1; 0; 0]; [0; 1; 0]; [1; 0; 1]]). Qed.

(** [abc-imply-m2.amended] *)
Theorem abc_imply_m2_amended :
  forall M, matrix_well_formed M -> M1 M ->
    property_A M -> property_B M -> property_C M -> zeros_below_zeros M -> M2 M.
Proof. exact Clauses.abc_M2. Qed.

(** [yields-dyck-matrix] *)
Theorem get_matrix_yields_dyck_matrix :
  forall w, dyck_word w -> W3 w -> dyck_matrix (get_matrix w) /\ M3 (get_matrix w).
Proof. exact Bijection.get_matrix_valid. Qed.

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

(** [column-claim.amended] *)
Theorem column_claim_amended :
  forall M, dyck_matrix M -> M3 M -> column_claim M.
Proof. exact Bijection.columns_have_one_run. Qed.

(** [column-holds-a-one]: M2.3 says nothing of row 1. *)
Theorem column_holds_a_one_refuted :
  ~ (forall M, matrix_well_formed M ->
       M2_indices M -> meeting [M2_3] M -> each_column_holds_a_one M).
Proof. refuted_by (bits [[0]]). Qed.

(** [column-holds-a-one.amended] *)
Theorem column_holds_a_one_amended :
  forall M, matrix_well_formed M ->
    M1 M -> M3 M -> M2_indices M -> meeting [M2_3] M -> each_column_holds_a_one M.
Proof. exact Columns.columns_hold_ones. Qed.

(** [later-one]: the j > s. *)
Theorem later_one :
  forall M, matrix_well_formed M -> M2_indices M -> meeting [M2_3] M -> one_to_the_right M.
Proof. exact Columns.drop_has_later_one. Qed.

(** [only-m2.1-and-m2.2-apply] *)
Theorem only_m2_1_and_m2_2_apply :
  forall M, matrix_well_formed M ->
    M2_indices M -> one_to_the_right M -> only_first_clauses_apply M.
Proof. exact Columns.later_one_limits. Qed.

(** [zero-stays-zero] *)
Theorem zero_stays_zero :
  forall M, matrix_well_formed M ->
    meeting [M2_1] M -> meeting [M2_2] M -> only_first_clauses_apply M -> no_return M.
Proof. exact Columns.zeros_stay. Qed.

(** [no-vertex-returns]: this half of Claim 1 needs no M3. *)
Theorem no_vertex_returns :
  forall M, dyck_matrix M -> no_return M.
Proof. exact Columns.dyck_no_return. Qed.

(** [claim-1-from-its-parts] *)
Theorem claim_1_from_its_parts :
  forall M, matrix_well_formed M -> each_column_holds_a_one M -> no_return M -> column_claim M.
Proof. exact Columns.parts_give_claim. Qed.

(** * From matrices to words *)

(** [letter-count]: the x's are not as many as the rows. *)
Theorem letter_count_refuted :
  ~ (forall M, dyck_matrix M -> count x (get_dyck_word M) = height M).
Proof. refuted_by (bits [[1; 1]]). Qed.

(** [letter-count.amended] *)
Theorem letter_count_amended :
  forall M, dyck_matrix M -> M3 M ->
    count x (get_dyck_word M) = width M /\ count D (get_dyck_word M) = width M.
Proof. exact Scans.letters_by_columns. Qed.

(** [enters-before-leaving] *)
Theorem enters_before_leaving :
  forall M, matrix_well_formed M -> column_claim M -> columns_write_xD M.
Proof. exact Scans.claim_gives_xD. Qed.

(** [columns-give-dyck-word] *)
Theorem columns_give_dyck_word :
  forall M, matrix_well_formed M -> columns_write_xD M ->
    let w := get_dyck_word M in hd_error w = Some x /\ dyck_word w /\ count x w = width M.
Proof. exact Scans.xD_gives_word. Qed.

(** [yields-dyck-word] *)
Theorem get_dyck_word_yields_dyck_word :
  forall M, dyck_matrix M ->
    let w := get_dyck_word M in hd_error w = Some x /\ dyck_word w /\ W3 w.
Proof. exact Scans.dyck_gives_word. Qed.

(** [get-dyck-word-injective]: a column of 0's leaves no trace. *)
Theorem get_dyck_word_injective_refuted :
  ~ (forall M M', dyck_matrix M -> dyck_matrix M' -> get_dyck_word M = get_dyck_word M' -> M = M').
Proof. refuted_by_pair (bits [[1]]) (bits [[1; 0]]). Qed.

(** [get-dyck-word-injective.amended] *)
Theorem get_dyck_word_injective_amended :
  forall M M', dyck_matrix M -> M3 M -> dyck_matrix M' -> M3 M' ->
    get_dyck_word M = get_dyck_word M' -> M = M'.
Proof. exact Scans.word_determines_matrix. Qed.

(** * The word comes back *)

(** [single-peak] *)
Theorem single_peak :
  forall w, dyck_word w -> W3 w -> valleys w = [] -> get_dyck_word (get_matrix w) = w.
Proof. exact Scans.no_valley_returns. Qed.

(** [first-scan]: it writes the first slope. *)
Theorem first_scan :
  forall w, dyck_word w -> W3 w -> hd [] (scans (get_matrix w)) = repeat x (hd 0 (slopes w)).
Proof. exact Scans.word_first_scan. Qed.

(** [abc-imply-scan]: the scan of the last two rows of this witness is xDx. *)
Theorem abc_imply_scan_refuted :
  ~ (forall M, matrix_well_formed M -> M1 M ->
       property_A M -> property_B M -> property_C M -> scans_write_valleys M).
Proof. refuted_by (bits [[1; 0; 0]; [0; 1; 0]; [1; 0; 1]]). Qed.

(** [abc-imply-scan.amended] *)
Theorem abc_imply_scan_amended :
  forall M, matrix_well_formed M -> M1 M ->
    property_A M -> property_B M -> property_C M -> zeros_below_zeros M -> scans_write_valleys M.
Proof. exact Scans.abc_scans. Qed.

(** [x-minus-k]: in our reading with the values at the time when a row is written. *)
Theorem x_minus_k_refuted :
  ~ (forall w, dyck_word w -> W3 w ->
       Forall (fun v => var_X v - var_k v = var_D v) (row_values w)).
Proof. refuted_by [x; x; D; x; D; D]. Qed.

(** [x-minus-k.amended]: at each valley, with the k that line 9 sets; and D 1's are dropped. *)
Theorem x_minus_k_amended :
  forall w, dyck_word w -> W3 w ->
    (forall old, In old (removelast (row_values w)) ->
       var_X old - var_k (line_9 false old) = var_D old) /\
    map var_D (row_values w) = dropped_counts (word_digraph w).
Proof. exact Loop.old_X_less_new_k. Qed.

(** [dropped-ones] *)
Theorem dropped_ones :
  forall w, dyck_word w -> W3 w -> dropped_counts (word_digraph w) = descents w.
Proof. exact Shapes.word_descents. Qed.

(** [each-scan]: rows i and i + 1 give descent i and slope i + 1. *)
Theorem each_scan :
  forall w, dyck_word w -> W3 w ->
    tl (removelast (scans (get_matrix w))) =
    map (fun '(d, u) => repeat D d ++ repeat x u) (combine (descents w) (tl (slopes w))).
Proof. exact Scans.word_middle_scans. Qed.

(** [before-last-row] *)
Theorem before_last_row :
  forall w, dyck_word w -> W3 w ->
    concat (removelast (scans (get_matrix w))) = without_final_descent w.
Proof. exact Scans.word_before_last. Qed.

(** [last-scan]: it writes D's alone, and they complete a Dyck word. *)
Theorem last_scan :
  forall w, dyck_word w -> W3 w ->
    exists d, 1 <= d /\ last (scans (get_matrix w)) [] = repeat D d /\
      dyck_word (concat (removelast (scans (get_matrix w))) ++ repeat D d).
Proof. exact Scans.word_last_scan. Qed.

(** [final-descent-is-forced] *)
Theorem final_descent_is_forced :
  forall w, W1 w -> W2 w -> forall n,
    let other := without_final_descent w ++ repeat D n in dyck_word other -> other = w.
Proof. exact Scans.final_descent_forced. Qed.
