(** The characterisation of section 2, with the amendments M3 and E3: the cycles
    of grown rows are exactly the stacks that push 1, 2, ..., K. *)

From Coq Require Import Arith Bool Lia List.
From DyckMatrix Require Import Definitions Basics Growth Matrices Cycles Stacks Renumbering.
Import ListNotations.

(** * The cycle of a row *)

Lemma In_ones r j : In j (ones r) <-> bit r j = true.
Proof.
  unfold ones. rewrite filter_In, in_seq. split; [tauto|].
  intros B. pose proof (bit_range _ _ B). split; [lia | exact B].
Qed.

Lemma ones_app p q :
  ones (p ++ q) = ones p ++ filter (bit (p ++ q)) (seq (S (length p)) (length q)).
Proof.
  unfold ones. rewrite app_length, seq_app, filter_app. f_equal.
  apply filter_ext_in. intros j Hj%in_seq. rewrite bit_app. by_cases.
Qed.

Lemma ones_app_zeros p n : ones (p ++ repeat false n) = ones p.
Proof.
  rewrite ones_app, filter_none; [apply app_nil_r|].
  intros j Hj%in_seq. rewrite bit_app, bit_zeros. by_cases.
Qed.

Lemma ones_app_run p n : ones (p ++ repeat true n) = ones p ++ seq (S (length p)) n.
Proof.
  rewrite ones_app, repeat_length, filter_all; [reflexivity|].
  intros j Hj%in_seq. rewrite bit_app, bit_run. by_cases.
Qed.

Lemma ones_run n : ones (repeat true n) = seq 1 n.
Proof. exact (ones_app_run [] n). Qed.

Lemma ones_cut p t : exists v q, ones (p ++ true :: t) = ones p ++ v :: q.
Proof. rewrite ones_app. cbn [length seq filter]. rewrite bit_middle. eauto. Qed.

Lemma ones_next_row p t u :
  ones (next_row p t u) = ones p ++ seq (S (length (p ++ true :: t))) (S u).
Proof.
  unfold next_row. now rewrite app_assoc, ones_app_run, ones_app_zeros, !app_length, repeat_length.
Qed.

Lemma length_ones r : length (ones r) = weight r.
Proof.
  induction r as [|[] r IH] using rev_ind; [reflexivity | |]; rewrite weight_app, <- IH.
  - now rewrite (ones_app_run r 1 : ones (r ++ [true]) = _), app_length.
  - rewrite (ones_app_zeros r 1 : ones (r ++ [false]) = _). simpl. lia.
Qed.

Lemma cycle_digraph_widen k rows : cycle_digraph (map (widen k) rows) = map ones rows.
Proof. unfold cycle_digraph. rewrite map_map. apply map_ext. intros r. apply ones_app_zeros. Qed.

Lemma incidence_ones {w rows K} :
  corresponds w rows K -> incidence (seq 1 K) (map ones rows) = map (widen K) rows.
Proof.
  intros H. unfold incidence. rewrite map_map. apply map_ext_in.
  intros r L%(corresponds_lengths H). rewrite <- (map_bit (widen K r)), length_widen by exact L.
  apply map_ext. intros j. apply eq_true_iff_eq. now rewrite member_In, In_ones, bit_widen.
Qed.

(** * Grown rows and stacks *)

Lemma grows_stacks {r rs w K} :
  grows r rs w K -> stacks (ones r) (map ones rs) (seq (S (length r)) (K - length r)).
Proof.
  induction 1 as [r|p t u rs w K H IH]; [rewrite Nat.sub_diag; constructor|].
  apply grows_length in H. destruct (ones_cut p t) as (v & q & ->). cbn [map].
  rewrite ones_next_row, length_next_row, <- length_cut in *.
  set (n := length (p ++ true :: t)) in *.
  replace (K - n) with (S u + (K - (n + S u))) by lia. rewrite seq_app.
  exact (stacks_step _ _ _ _ _ _ _ IH).
Qed.

Lemma corresponds_stacked {w rows K} : corresponds w rows K -> stacked (map ones rows) (seq 1 K).
Proof.
  intros [h rs w' K' H]. pose proof (grows_length H) as L. apply grows_stacks in H. cbn [map].
  rewrite ones_run, repeat_length in *. replace K' with (S h + (K' - S h)) by lia.
  rewrite seq_app. now constructor.
Qed.

Lemma seq_cut l l' s n : l ++ l' = seq s n ->
  l = seq s (length l) /\ l' = seq (s + length l) (length l') /\ n = length l + length l'.
Proof.
  intros E. assert (n = length l + length l') as ->.
  { now rewrite <- app_length, E, seq_length. }
  rewrite seq_app in E. apply app_eq_length in E; [tauto | now rewrite seq_length].
Qed.

Lemma stacks_grows {c G F} : stacks c G F -> forall r n,
  c = ones r -> F = seq (S (length r)) n ->
  exists rs w, grows r rs w (length r + n) /\ G = map ones rs.
Proof.
  induction 1 as [c|P v q u f G F _ IH]; intros r n Ec EF.
  - destruct n; [|discriminate]. rewrite Nat.add_0_r. exists []. eauto using grows_end.
  - apply seq_cut in EF as (Ef & EF & ->). cbn [length] in *.
    pose proof (length_ones r) as W. rewrite <- Ec, app_length in W. cbn [length] in W.
    destruct (split_by_weight r (length q)) as (p & t & -> & Wt); [lia|].
    destruct (ones_cut p t) as (v' & q' & E). rewrite E in Ec. rewrite weight_cut in W.
    apply app_eq_length in Ec as [-> _]; [|rewrite length_ones; lia].
    rewrite Ef, <- ones_next_row in *.
    destruct (IH (next_row p t (length f)) (length F)) as (rs & w & H & ->);
      [reflexivity | now rewrite length_next_row, <- length_cut |].
    rewrite length_next_row, <- length_cut, <- Nat.add_assoc in H.
    do 2 eexists. split; [exact (grows_valley _ _ _ _ _ _ H) | reflexivity].
Qed.

Lemma stacked_corresponds {G K} :
  stacked G (seq 1 K) -> exists w rows, corresponds w rows K /\ G = map ones rows.
Proof.
  intros H. inversion H as [c G' F N HS EG E]. apply seq_cut in E as (Ec & EF & ->).
  destruct (length c) as [|h]; [easy|]. rewrite <- ones_run in Ec.
  destruct (stacks_grows HS (repeat true (S h)) (length F) Ec) as (rs & w & Hg & ->);
    [now rewrite repeat_length|].
  rewrite repeat_length in Hg. rewrite Ec.
  do 2 eexists. split; [exact (corresponds_intro _ _ _ _ Hg) | reflexivity].
Qed.

(** * The two maps are inverse *)

Lemma cycle_digraph_valid M : dyck_matrix M -> amended (cycle_digraph M).
Proof.
  intros HM. destruct (dyck_matrix_corresponds HM) as (w & rows & K & k & H & _ & ->).
  rewrite cycle_digraph_widen. exact (stacked_amended (corresponds_stacked H) (seq_NoDup _ _)).
Qed.

Lemma matrix_returns_from_digraph M :
  dyck_matrix M -> M3 M -> cycle_matrix (cycle_digraph M) = M.
Proof.
  intros HM H3. destruct (amended_matrix_corresponds HM H3) as (w & rows & K & H & ->).
  rewrite cycle_digraph_widen. unfold cycle_matrix.
  rewrite (stacked_vertices (corresponds_stacked H) (seq_NoDup _ _)). exact (incidence_ones H).
Qed.

Lemma cycle_matrix_valid G :
  digraph_well_formed G -> E1 G -> E2 G -> E3 G ->
  dyck_matrix (cycle_matrix G) /\ M3 (cycle_matrix G) /\
  cycle_digraph (cycle_matrix G) = renumber G.
Proof.
  intros. destruct (@amended_stacked G) as (V & HS & Distinct); [now unfold amended|].
  pose proof (stacked_vertices HS Distinct) as <-.
  apply (stacked_rename (position (vertices G))) in HS. rewrite (map_position _ Distinct) in HS.
  apply stacked_corresponds in HS as (w & rows & Hc & E). fold (renumber G) in E.
  rewrite (cycle_matrix_renumbered G Distinct), E, (incidence_ones Hc), cycle_digraph_widen.
  pose proof (corresponds_amended_matrix Hc). tauto.
Qed.

Lemma renumbered_valid G M : dyck_matrix M -> cycle_digraph M = renumber G -> amended G.
Proof.
  intros HM E. apply cycle_digraph_valid in HM. rewrite E in HM.
  destruct (amended_stacked HM) as (J & HS & Distinct). rewrite <- (renumber_undone G).
  apply (stacked_amended (stacked_rename _ HS)), renumber_distinct; [|exact Distinct].
  intros j. apply (stacked_members HS).
Qed.

Lemma characterisation G :
  digraph_well_formed G ->
  (E1 G /\ E2 G /\ E3 G <-> exists M, dyck_matrix M /\ M3 M /\ cycle_digraph M = renumber G).
Proof.
  intros WF. split.
  - intros (H1 & H2 & H3). exists (cycle_matrix G). now apply cycle_matrix_valid.
  - intros (M & HM & _ & E). apply (renumbered_valid G M HM E).
Qed.
