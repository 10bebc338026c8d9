(** The steps of the repaired argument, each stated of arbitrary maps.

    A step bears the id of its claim, with "_" for "-" and ".". ArgumentTheorems.v derives each
    from the steps that it uses. The tests check that a step, said of [model], is exactly the
    statement of its claim's theorem. *)

From Coq Require Import Arith List.
From DyckMatrix Require Import Definitions PathDefinitions ListingDefinitions.
From DyckMatrix Require Import DigraphDefinitions StepDefinitions.
Import ListNotations.

(** Four functions that stand for the two algorithms. Nothing is assumed of them. *)
Record maps := {
  to_matrix : word -> matrix;           (* what getMatrix returns *)
  values : word -> list variables;      (* its variables, each time that it writes a row *)
  to_word : matrix -> word;             (* what getDyckWord returns *)
  scanned : matrix -> list word         (* what each turn of its outer loop writes *)
}.

Definition model := {|
  to_matrix := get_matrix; values := row_values; to_word := get_dyck_word; scanned := written_scans
|}.

(** * What a condition or a step says of one value

    An inference is about one arbitrary word, matrix or digraph, and about no algorithm. It assumes
    these properties for the ids that it uses, and concludes the one for its own id. *)

Module Property.
  Definition W1 := W1.
  Definition W2 := W2.
  Definition W3 := W3.
  Definition M1 := M1.
  Definition M2 := M2_indices.
  Definition M2_1 := meeting [M2_1].
  Definition M2_2 := meeting [M2_2].
  Definition M2_3 := meeting [M2_3].
  Definition M3 := M3.
  Definition E1 := E1.
  Definition E2 := E2.
  Definition E3 := E3.

  Definition first_row := M1.
  Definition kept_ones := property_A.
  Definition adjacent_ones := property_B.
  Definition final_zeros := property_C.
  Definition zeros_elsewhere := zeros_below_zeros.
  Definition abc_imply_m2_amended := Definitions.M2.

  Definition column_holds_a_one_amended := each_column_holds_a_one.
  Definition later_one := one_to_the_right.
  Definition only_m2_1_and_m2_2_apply := only_first_clauses_apply.
  Definition zero_stays_zero := no_return.
  Definition claim_1_from_its_parts := column_claim.
  Definition column_claim_amended := column_claim.
  Definition enters_before_leaving := columns_write_xD.
  Definition columns_give_dyck_word M :=
    let w := concat (scans M) in hd_error w = Some x /\ dyck_word w /\ count x w = width M.

  Definition row_holds_a_one M := forall i, 1 <= i <= height M -> exists j, entry M i j = true.
  Definition abc_imply_scan_amended := scans_write_valleys.
  Definition word_is_its_runs := made_of_runs.
  Definition final_descent_is_forced w :=
    forall n, let other := without_final_descent w ++ repeat D n in dyck_word other -> other = w.

  Definition rows_are_stacks := stack_rows.
  Definition stacks_fit_a_word := fits_a_word.
  Definition stacks_meet_conditions M :=
    let G := cycle_digraph M in digraph_well_formed G /\ E1 G /\ E2 G /\ E3 G.
  Definition conditions_give_stacks := stack_cycles.
  Definition stacks_give_matrix := of_a_dyck_matrix.
End Property.

Module Step.

(** * The inferences, as whole statements

    This is what a later step gets when it uses an inference: the implication, whose premises it
    must supply from its other uses or from the conditions in its own statement. *)

Definition abc_imply_m2_amended := forall M, matrix_well_formed M -> M1 M ->
  property_A M -> property_B M -> property_C M -> zeros_below_zeros M -> M2 M.

Definition column_holds_a_one_amended := forall M, matrix_well_formed M ->
  M1 M -> M3 M -> M2_indices M -> meeting [M2_3] M -> each_column_holds_a_one M.

Definition later_one := forall M, matrix_well_formed M ->
  M2_indices M -> meeting [M2_3] M -> one_to_the_right M.

Definition only_m2_1_and_m2_2_apply := forall M, matrix_well_formed M ->
  M2_indices M -> one_to_the_right M -> only_first_clauses_apply M.

Definition zero_stays_zero := forall M, matrix_well_formed M ->
  meeting [M2_1] M -> meeting [M2_2] M -> only_first_clauses_apply M -> no_return M.

Definition claim_1_from_its_parts := forall M, matrix_well_formed M ->
  each_column_holds_a_one M -> no_return M -> column_claim M.

Definition enters_before_leaving := forall M, matrix_well_formed M ->
  column_claim M -> columns_write_xD M.

Definition columns_give_dyck_word := forall M, matrix_well_formed M ->
  columns_write_xD M -> Property.columns_give_dyck_word M.

Definition row_holds_a_one := forall M, matrix_well_formed M ->
  M1 M -> M2_indices M -> Property.row_holds_a_one M.

Definition abc_imply_scan_amended := forall M, matrix_well_formed M -> M1 M ->
  property_A M -> property_B M -> property_C M -> zeros_below_zeros M -> scans_write_valleys M.

Definition word_is_its_runs := forall w, W2 w -> W1 w -> W3 w -> made_of_runs w.

Definition final_descent_is_forced := forall w, W2 w -> W1 w -> Property.final_descent_is_forced w.

Definition rows_are_stacks := forall M, matrix_well_formed M -> M1 M -> M2_indices M ->
  meeting [M2_1] M -> meeting [M2_2] M -> meeting [M2_3] M -> stack_rows M.

Definition stacks_fit_a_word := forall M, matrix_well_formed M ->
  M3 M -> stack_rows M -> fits_a_word M.

Definition stacks_meet_conditions := forall M, matrix_well_formed M ->
  stack_rows M -> Property.stacks_meet_conditions M.

Definition conditions_give_stacks := forall G, digraph_well_formed G ->
  E2 G -> E1 G -> E3 G -> stack_cycles G.

Definition stacks_give_matrix := forall G, digraph_well_formed G ->
  stack_cycles G -> of_a_dyck_matrix G.

(** * Statements about no algorithm. Each puts inferences together. *)

Definition no_vertex_returns := forall M, dyck_matrix M -> no_return M.

Definition column_claim_amended := forall M, dyck_matrix M -> M3 M -> column_claim M.

Definition digraphs_meet_e1_e2 := forall M, dyck_matrix M ->
  let G := cycle_digraph M in digraph_well_formed G /\ E1 G /\ E2 G.

Definition digraph_characterisation_amended := forall G, digraph_well_formed G ->
  E1 G -> E2 G -> (of_a_dyck_matrix G <-> E3 G).

Section Maps.
  Variable f : maps.
  Local Notation "'for_each_word' w , P" := (forall w, dyck_word w -> W3 w -> P)
    (at level 200, w name).
  Local Notation cycles w := (cycle_digraph (to_matrix f w)).

  (** * The leaves. Each is read off one listing, and is proved of the model. *)

  Definition loop_variables := for_each_word w,
    map var_X (values f w) = peak_heights w /\
    map var_D (values f w) = descents w /\
    map var_k (values f w) = 0 :: shared_counts (cycles w).

  Definition rule_r1 := for_each_word w, obeys_R1 w (cycles w).

  Definition rule_r2 := for_each_word w, obeys_R2 w (cycles w).

  Definition rows_of_one_length := for_each_word w,
    forall r, In r (to_matrix f w) -> length r = count x w.

  Definition window_rule := forall M, matrix_well_formed M ->
    scanned f M = scans M /\ to_word f M = concat (scanned f M).

  (** * From words to matrices *)

  Definition row_per_peak := for_each_word w, height (to_matrix f w) = length (peaks w).

  Definition shared_vertices_amended := for_each_word w,
    shared_counts (cycles w) = valley_heights w.

  Definition first_row := for_each_word w,
    M1 (to_matrix f w) /\ C (cycles w) 1 = seq 1 (hd 0 (slopes w)).

  Definition kept_ones := for_each_word w, property_A (to_matrix f w).

  Definition new_ones_count_amended := for_each_word w,
    each_pair (fun c c' => exists u, 1 <= u /\ except c' c = seq (last c 0 + 1) u) (cycles w).

  Definition adjacent_ones := for_each_word w, property_B (to_matrix f w).

  Definition final_zeros := for_each_word w, property_C (to_matrix f w).

  Definition zeros_elsewhere := for_each_word w, zeros_below_zeros (to_matrix f w).

  Definition yields_dyck_matrix := for_each_word w,
    dyck_matrix (to_matrix f w) /\ M3 (to_matrix f w).

  (** * From matrices to words *)

  Definition letter_count_amended := forall M, dyck_matrix M -> M3 M ->
    count x (to_word f M) = width M /\ count D (to_word f M) = width M.

  Definition yields_dyck_word := forall M, dyck_matrix M ->
    let w := to_word f M in hd_error w = Some x /\ dyck_word w /\ W3 w.

  (** * The word comes back. [removelast] leaves out the scan of the added last row. *)

  Definition first_scan := for_each_word w,
    hd [] (removelast (scanned f (to_matrix f w))) = repeat x (hd 0 (slopes w)).

  (** The k that line 9 sets at a valley is the k with which the next row is written. *)
  Definition x_minus_k_amended := for_each_word w,
    pairwise (fun old new => var_X old - var_k new) (values f w) =
      removelast (map var_D (values f w)) /\
    map var_D (values f w) = dropped_counts (cycles w).

  Definition dropped_ones := for_each_word w, dropped_counts (cycles w) = descents w.

  Definition each_scan := for_each_word w,
    tl (removelast (scanned f (to_matrix f w))) =
    map (fun '(d, u) => repeat D d ++ repeat x u) (combine (descents w) (tl (slopes w))).

  Definition before_last_row := for_each_word w,
    concat (removelast (scanned f (to_matrix f w))) = without_final_descent w.

  Definition last_scan := for_each_word w,
    let M := to_matrix f w in
    exists d, 1 <= d /\ last (scanned f M) [] = repeat D d /\
      to_word f M = concat (removelast (scanned f M)) ++ repeat D d /\ dyck_word (to_word f M).

  Definition single_peak := for_each_word w, valleys w = [] -> to_word f (to_matrix f w) = w.

  Definition word_round_trip_amended := for_each_word w,
    dyck_matrix (to_matrix f w) /\ to_word f (to_matrix f w) = w.

  (** * The matrix comes back *)

  Definition every_matrix_is_reached := forall M, dyck_matrix M -> M3 M ->
    exists w, dyck_word w /\ W3 w /\ to_matrix f w = M.

  Definition matrix_round_trip_amended := forall M, dyck_matrix M -> M3 M ->
    to_matrix f (to_word f M) = M.

  Definition get_dyck_word_injective_amended :=
    forall M M', dyck_matrix M -> M3 M -> dyck_matrix M' -> M3 M' ->
      to_word f M = to_word f M' -> M = M'.

  (** Theorem 2.2, amended: each map leads into the other's domain, and they are inverse. *)
  Definition bijection :=
    (for_each_word w,
       let M := to_matrix f w in dyck_matrix M /\ M3 M /\ to_word f M = w) /\
    (forall M, dyck_matrix M -> M3 M ->
       let w := to_word f M in dyck_word w /\ W3 w /\ to_matrix f w = M).
End Maps.

End Step.
