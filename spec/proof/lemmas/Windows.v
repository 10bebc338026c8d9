(** What the windows write over any matrix. No algorithm occurs here. *)

From Coq Require Import Arith Bool Lia List.
From DyckMatrix Require Import Definitions PathDefinitions StepDefinitions.
From DyckMatrix Require Import Basics Growth Words Matrices Algorithms Digraphs Rows Shapes Scans.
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

Lemma scan_wider K n upper lower : length upper <= K -> length lower <= K ->
  scan (K + n) upper lower = scan K upper lower.
Proof.
  intros Lu Ll. unfold scan. rewrite seq_app, flat_map_app.
  rewrite (flat_map_concat_map _ (seq (1 + K) n)), (map_ext_in _ (fun _ => [])).
  - induction (seq (1 + K) n); [apply app_nil_r | assumption].
  - intros j ?%in_seq. now rewrite !bit_beyond by lia.
Qed.

Lemma scans_widened K k rows : K <= k -> (forall r, In r rows -> length r <= K) ->
  forall r, length r <= K ->
  pairwise scan_of (map (widen k) (r :: rows)) = pairwise (scan K) (r :: rows).
Proof.
  intros L. induction rows as [|r' rows IH]; intros H r Lr; [easy|]. cbn [map] in *.
  pose proof (H r' (in_eq _ _)). rewrite !pairwise_cons, IH by auto using in_cons. f_equal.
  rewrite (scan_of_scan k), <- (scan_wider K (k - K)) by (try apply length_widen; lia).
  replace (K + (k - K)) with k by lia. apply flat_map_ext. intros j. now rewrite !bit_widen.
Qed.

Lemma grown_scans {w rows K} k : corresponds w rows K -> K <= k ->
  scans (map (widen k) rows) = pairwise (scan K) ([] :: rows ++ [[]]).
Proof.
  intros H L. rewrite <- (scans_widened K k); [| exact L | | simpl; lia].
  - unfold scans, padded. rewrite (corresponds_width k H L). cbn [map]. rewrite map_app.
    cbn [map]. unfold widen at 2 4. simpl. now rewrite Nat.sub_0_r.
  - intros r [Hr|[<-|[]]]%in_app_or; [exact (corresponds_lengths H r Hr) | simpl; lia].
Qed.

(** A Dyck matrix is one with M3, followed by columns of 0's. *)
Lemma without_zero_columns M : dyck_matrix M ->
  exists M', dyck_matrix M' /\ M3 M' /\ scans M = scans M'.
Proof.
  intros (w & rows & K & k & H & L & ->)%dyck_matrix_corresponds. exists (map (widen K) rows).
  rewrite (grown_scans k H L), (grown_scans K H) by lia.
  pose proof (corresponds_amended_matrix H). tauto.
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
