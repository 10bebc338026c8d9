(** What the windows write over any matrix. No algorithm occurs here. *)

From Coq Require Import Arith Bool Lia List.
From DyckMatrix Require Import Definitions PathDefinitions StepDefinitions.
From DyckMatrix Require Import Basics Growth Words Matrices Algorithms Digraphs Rows Shapes.
From DyckMatrix Require Import Clauses Columns Scans.
Import ListNotations.

(** * Column by column *)

Lemma columns_give_word M : matrix_well_formed M -> columns_write_xD M ->
  let w := concat (scans M) in hd_error w = Some x /\ dyck_word w /\ count x w = width M.
Proof.
  intros WF H w. assert (dyck_word w) as Hw.
  { apply closes_dyck. rewrite <- (weight_repeat false (width M)).
    now apply scans_close, padded_lengths. }
  assert (count x w = width M) as E.
  { unfold w. rewrite scans_scan by exact WF. unfold padded.
    rewrite <- scan_from_pairs, count_by_columns, flat_map_concat_map.
    rewrite (map_ext_in _ (fun _ => [x; D]))
      by (intros s ?%in_seq; rewrite bit_zeros; apply H; lia).
    rewrite <- (seq_length (width M) 1) at 2. induction (seq _ _); simpl; auto. }
  split; [|auto]. apply opens_with_x; [easy|]. intros N. rewrite N in E. destruct WF. simpl in E.
  lia.
Qed.

(** * Columns of 0's write nothing *)

Lemma bit_cut K r j : last_one r <= K -> bit (firstn K r) j = bit r j.
Proof.
  intros L. destruct (le_lt_dec (length r) K); [now rewrite firstn_all2|].
  rewrite <- (firstn_skipn K r) at 2. rewrite bit_app, firstn_length_le by lia.
  destruct (Nat.leb_spec j K); [easy|]. rewrite bit_beyond by (rewrite firstn_length; lia).
  rewrite <- (after_last_one r j), <- (firstn_skipn K r) at 1 by lia.
  rewrite bit_app, firstn_length_le by lia. by_cases.
Qed.

Lemma scan_cut k K upper lower : K <= k -> length upper = k -> length lower = k ->
  last_one upper <= K -> last_one lower <= K ->
  scan_of (firstn K upper) (firstn K lower) = scan_of upper lower.
Proof.
  intros L Lu Ll Bu Bl.
  rewrite (scan_of_scan K), (scan_of_scan k) by (rewrite ?firstn_length; lia). unfold scan.
  replace k with (K + (k - K)) by lia. rewrite seq_app, flat_map_app.
  rewrite (none_writes _ (seq (1 + K) _)), app_nil_r.
  - apply flat_map_ext. intros j. now rewrite !bit_cut.
  - intros j ?%in_seq. now rewrite !after_last_one by lia.
Qed.

(** M is cut after column K, and no row has a 1 beyond that. *)
Section Cut.
  Context (M : matrix) (K : nat) (WF : matrix_well_formed M) (Inside : 0 < K <= width M).
  Context (Reach : forall r, In r M -> last_one r <= K).
  Local Notation cut := (map (firstn K) M).

  Lemma cut_height : height cut = height M.
  Proof. apply map_length. Qed.

  Lemma cut_width : width cut = K.
  Proof. unfold width in *. destruct M; simpl in *; [|rewrite firstn_length]; lia. Qed.

  Lemma row_reach i : last_one (nth i M []) <= K.
  Proof. destruct (nth_in_or_default i M []) as [| ->]; [auto | apply Nat.le_0_l]. Qed.

  Lemma cut_entry i j : entry cut i j = entry M i j.
  Proof. unfold entry. rewrite <- (firstn_nil _ K), map_nth at 1. apply bit_cut, row_reach. Qed.

  Lemma one_inside {i j} : entry M i j = true -> j <= K.
  Proof. intros ?%last_one_above. pose proof (row_reach (i - 1)). lia. Qed.

  Lemma cut_well_formed : matrix_well_formed cut.
  Proof.
    destruct WF as (N & _ & Lengths). unfold matrix_well_formed. rewrite cut_height, cut_width.
    repeat split; try easy. intros r' (r & <- & ?%Lengths)%in_map_iff. rewrite firstn_length. lia.
  Qed.

  Lemma cut_M1 : M1 M -> M1 cut.
  Proof.
    intros (h & L & First). assert (h <= K) by (apply (@one_inside 1), First; lia).
    exists h. rewrite cut_width. split; [lia|]. intros j Hj. rewrite cut_entry. apply First. lia.
  Qed.

  Lemma cut_M2 : M2 M -> M2 cut.
  Proof.
    intros H i Hi. rewrite cut_height in Hi. rewrite cut_width.
    destruct (H i Hi) as (a & b & c & L & [[] Ha] & [? Hb] & [Last Hc] & H1 & H2 & H3 & H4).
    pose proof (one_inside Last). exists a, b, c.
    repeat split; try intros j Hj; rewrite ?cut_entry; try assumption; try lia;
      [apply Ha | apply Hb | apply Hc | apply H1 | apply H2 | apply H3 | apply H4]; lia.
  Qed.

  Lemma cut_scans : scans cut = scans M.
  Proof.
    assert (Forall (fun r => last_one r <= K) (padded M)) as Ends.
    { assert (last_one (repeat false (width M)) <= K).
      { pose proof (@last_one_bit (repeat false (width M))) as B. rewrite bit_zeros in B. lia. }
      constructor; [easy|]. apply Forall_app. split; [now apply Forall_forall | auto]. }
    assert (padded cut = map (firstn K) (padded M)) as E.
    { unfold padded. cbn [map]. rewrite cut_width, map_app. cbn [map].
      replace (width M) with (K + (width M - K)) by lia. rewrite repeat_app.
      pose proof (firstn_prefix (repeat false K) (repeat false (width M - K))) as Zeros.
      rewrite repeat_length in Zeros. now rewrite Zeros. }
    unfold scans. rewrite E. clear E. pose proof (padded_lengths M WF) as Lengths.
    induction Ends as [|r l B Ends IH]; [easy|]. apply Forall_cons_iff in Lengths as [L Lengths].
    destruct Ends as [|r' l B' _]; [easy|]. pose proof (Forall_inv Lengths). cbn [map] in *.
    now rewrite !pairwise_cons, IH, (scan_cut (width M)).
  Qed.
End Cut.

(** Cut a Dyck matrix after its last row's last 1. By b < c no row reaches further. *)
Lemma without_zero_columns M : dyck_matrix M ->
  exists M', dyck_matrix M' /\ M3 M' /\ scans M = scans M'.
Proof.
  intros HM. pose proof (follow_meets _ M (dyck_follow M HM) : M2_indices M) as Indices.
  destruct HM as (WF & H1 & H2). pose proof (proj1 WF) as N.
  set (K := last_one (row_of M (height M))).
  assert (forall r, In r M -> last_one r <= K) as Reach.
  { intros r (i & Hi & <-)%(In_nth _ _ []). rewrite <- (Nat.sub_0_r i).
    apply (ends_never_fall (S i) (height M) Indices); unfold height; lia. }
  assert (0 < K <= width M) as Inside.
  { destruct (rows_hold_ones M WF H1 Indices (height M)) as [j ?%last_one_above]; [lia|].
    rewrite <- (row_length M (height M - 1) WF) by lia.
    split; [unfold K, row_of; lia | apply last_one_length]. }
  exists (map (firstn K) M). split; [|split].
  - unfold dyck_matrix. auto using cut_well_formed, cut_M1, cut_M2.
  - exists (height M). rewrite cut_height, cut_width, cut_entry by assumption.
    split; [lia | now apply (@last_one_bit (row_of M _))].
  - symmetry. now apply cut_scans.
Qed.

(** * Row by row *)

Lemma scans_in_order r M : let zeros := repeat false (width (r :: M)) in
  scans (r :: M) =
  (scan_of zeros r :: pairwise scan_of (r :: M)) ++ [scan_of (last (r :: M) zeros) zeros].
Proof. unfold scans, padded. cbn [app]. now rewrite pairwise_cons, pairwise_last. Qed.

Lemma scan_below_zeros r : scan_of (repeat false (length r)) r = repeat x (weight r).
Proof.
  induction r as [|[] r IH]; [easy | |]; cbn [length repeat]; now rewrite scan_of_cons, IH.
Qed.

Lemma scan_above_zeros r : scan_of r (repeat false (length r)) = repeat D (weight r).
Proof.
  induction r as [|[] r IH]; [easy | |]; cbn [length repeat]; now rewrite scan_of_cons, IH.
Qed.

Lemma first_of_scans M u : matrix_well_formed M -> C (cycle_digraph M) 1 = seq 1 u ->
  hd [] (removelast (scans M)) = repeat x u.
Proof.
  intros [N _] E%(f_equal (@length _)). destruct M as [|r M]; [inversion N|].
  rewrite scans_in_order, removelast_last, seq_length in *. rewrite <- E.
  change (C _ 1) with (ones r). rewrite length_ones. apply scan_below_zeros.
Qed.

Lemma last_of_scans M : matrix_well_formed M ->
  (forall i, 1 <= i <= height M -> exists j, entry M i j = true) ->
  exists d before, 1 <= d /\ scans M = before ++ [repeat D d].
Proof.
  intros (N & _ & Lengths) Ones. destruct (Ones (height M)) as [j B%In_ones]; [lia|].
  unfold scans, padded. revert Lengths. generalize (width M). intros k Lengths.
  destruct M as [|r M _] using rev_ind; [inversion N|].
  unfold height in B. rewrite app_length, Nat.add_sub, nth_middle in B. exists (weight r).
  rewrite pairwise_last, app_comm_cons, last_last, <- (Lengths r), scan_above_zeros by apply in_elt.
  eexists. split; [|reflexivity]. rewrite <- length_ones. destruct (ones r); [easy | simpl; lia].
Qed.

(** A scan writes a D for each 1 that is dropped, and an x for each that is gained. *)
Lemma scan_counts upper lower : length upper = length lower ->
  count D (scan_of upper lower) = length (except (ones upper) (ones lower)) /\
  count x (scan_of upper lower) = length (except (ones lower) (ones upper)).
Proof.
  intros L. rewrite (scan_of_scan (length lower)) by easy.
  assert (forall r r', except (ones r) (ones r') = filter (fun j => negb (bit r' j)) (ones r)) as E.
  { intros r r'. apply filter_ext. intros j. f_equal. apply eq_true_iff_eq.
    now rewrite member_In, In_ones. }
  rewrite !E. unfold ones, scan. rewrite L. induction (seq 1 _) as [|j l IH]; [easy|].
  cbn [flat_map filter]. rewrite !count_app.
  destruct (bit upper j) eqn:A, (bit lower j) eqn:B; cbn [filter]; rewrite ?A, ?B; simpl in *; lia.
Qed.

Lemma middle_of_scans M : matrix_well_formed M -> property_B M -> scans_write_valleys M ->
  let G := cycle_digraph M in
  tl (removelast (scans M)) = map valley_letters (combine (dropped_counts G) (pairwise gained G)).
Proof.
  intros (N & _ & Lengths%Forall_forall). revert Lengths. generalize (width M). intros k.
  destruct M as [|r M]; [inversion N|]. rewrite scans_in_order, removelast_last. clear N. revert r.
  induction M as [|r' M IH]; intros r Lengths B Scans; [easy|]. cbv zeta in *.
  apply each_pair_cons in B as [(u & _ & Run) B], Scans as [Scan Scans].
  apply Forall_cons_iff in Lengths as [L Lengths]. pose proof (Forall_inv Lengths) as L'.
  cbn [tl cycle_digraph map] in *. rewrite dropped_cons, !pairwise_cons, IH by assumption.
  cbn [combine map valley_letters]. f_equal. unfold gained.
  destruct (scan_counts r r') as [<- <-]; [congruence|]. destruct (Scan u Run) as (d & _ & ->).
  counts. now rewrite Nat.add_0_r.
Qed.
