(** Rows and cycles that behave as a stack, and the conditions. No algorithm occurs here. *)

From Coq Require Import Arith Bool Lia List.
From DyckMatrix Require Import Definitions PathDefinitions DigraphDefinitions StepDefinitions.
From DyckMatrix Require Import Basics Growth Words Matrices Sizes Cycles Stacks Digraphs Canonical.
From DyckMatrix Require Import Rows Clauses Columns Runs Rules.
Import ListNotations.

(** * Rows *)

Lemma dyck_meets clauses M : dyck_matrix M -> meeting clauses M.
Proof. intros H. now apply follow_meets, dyck_follow. Qed.

Lemma follows_next_cycle {upper lower a} : follows upper lower a ->
  exists k u, k < length (ones upper) /\ 1 <= u /\ ones lower = next_cycle (ones upper) k u.
Proof.
  intros [Ha L Copy Clear Add]. pose proof (last_one_above Ha). destruct a as [|a]; [lia|].
  set (kept := filter (bit upper) (seq 1 a)). set (b := last_one upper) in *.
  exists (length kept), (last_one lower - b). unfold next_cycle. fold (last_one upper) b.
  assert (exists dropped, ones upper = kept ++ S a :: dropped) as [dropped ->].
  { rewrite ones_to_last. fold b. replace b with (a + S (b - S a)) by lia.
    rewrite seq_app, filter_app. simpl. rewrite Ha. eauto. }
  rewrite firstn_prefix, app_length. split; [simpl; lia|]. split; [lia|]. rewrite ones_to_last.
  replace (last_one lower) with (a + ((b - a) + (last_one lower - b))) at 1 by lia.
  rewrite !seq_app, !filter_app. f_equal.
  - apply filter_ext_in. intros j ?%in_seq. apply Copy. lia.
  - rewrite filter_none, filter_all; [simpl; f_equal; lia | |]; intros j ?%in_seq;
      [apply Add | apply Clear]; lia.
Qed.

Lemma M1_is_run M : M1 M -> exists h, 1 <= h /\ ones (row_of M 1) = seq 1 h.
Proof.
  intros (h & L & H). exists h. split; [lia|]. unfold ones.
  replace (length (row_of M 1)) with (h + (width M - h)) by (destruct M; cbn in *; lia).
  rewrite seq_app, filter_app, filter_all, filter_none; [apply app_nil_r | |]; intros j ?%in_seq.
  - apply not_true_iff_false. rewrite (H j ltac:(lia) : bit (row_of M 1) j = true <-> _). lia.
  - apply H; lia.
Qed.

Lemma clauses_give_stacks M : matrix_well_formed M -> M1 M -> M2_indices M ->
  meeting [M2_1] M -> meeting [M2_2] M -> meeting [M2_3] M -> stack_rows M.
Proof.
  intros _ First H H1 H2 H3. split; [now apply M1_is_run|]. intros i Hi.
  destruct (H i Hi) as (a & Ha & _ & _ & Order), (H1 i Hi) as (a1 & Ha1 & _ & _ & Copy),
    (H2 i Hi) as (a2 & Ha2 & _ & _ & Clear), (H3 i Hi) as (a3 & _ & _ & _ & Add).
  destruct (index_a_unique Ha Ha1), (index_a_unique Ha Ha2). apply (@follows_next_cycle _ _ a).
  split; [apply Ha | apply (Order b_lt_c) | apply (Copy M2_1) | apply (Clear M2_2) |
          apply (Add M2_3)]; simpl; auto.
Qed.

Lemma last_of_run (p : cycle) s u : last (p ++ seq (s + 1) (S u)) 0 = s + S u.
Proof. rewrite seq_S, app_assoc, last_last. lia. Qed.

(** The cycles of such rows push the numbers 1, 2, ..., K in order. *)
Lemma rows_are_stacked M : stack_rows M -> exists K, stacked (cycle_digraph M) (seq 1 K).
Proof.
  intros [([|h] & L & First) H]; [lia|]. destruct M as [|r M]; [easy|].
  change (ones r = seq 1 (S h)) in First.
  assert (exists n, stacks (ones r) (map ones M) (seq (last (ones r) 0 + 1) n)) as [n HS].
  { clear - H. revert r H. induction M as [|r' M IH]; intros r H; [exists 0; constructor|].
    apply each_pair_cons in H as [(k & [|u] & Lk & Lu & E) [n HS]%IH]; [lia|].
    exists (S u + n). cbn [map]. rewrite E in *. unfold next_cycle in *.
    rewrite last_of_run in HS. set (b := last _ 0) in *. clearbody b.
    rewrite seq_app, (Nat.add_shuffle0 b 1). rewrite <- (firstn_skipn k (ones r)) at 1.
    pose proof (skipn_length k (ones r)). destruct (skipn k (ones r)); [simpl in *; lia|].
    exact (stacks_step _ _ _ _ _ _ _ HS). }
  exists (S h + n). cbn [cycle_digraph map]. rewrite First in *.
  rewrite (last_of_run [] 0 h : last (seq 1 (S h)) 0 = S h), Nat.add_comm in HS.
  rewrite seq_app. now constructor.
Qed.

Lemma stacks_have_conditions M : stack_rows M -> amended (cycle_digraph M).
Proof. intros [K H]%rows_are_stacked. exact (stacked_amended H (seq_NoDup _ _)). Qed.

Lemma stacks_have_word M : matrix_well_formed M -> M3 M -> stack_rows M -> fits_a_word M.
Proof.
  intros (_ & _ & Lengths) (r & Hr & Last)%M3_rows [K HS]%rows_are_stacked.
  assert (width M = K) as Width.
  { assert (In (width M) (seq 1 K)) as ?%in_seq.
    { apply (stacked_members HS), in_concat. exists (ones r). rewrite In_ones.
      split; [now apply in_map | exact Last]. }
    assert (In K (seq 1 K)) as Top%(stacked_members HS) by (apply in_seq; lia).
    apply in_concat in Top as (c & (r' & <- & Hr'%Lengths)%in_map_iff & ?%In_ones%bit_range). lia. }
  apply stacked_corresponds in HS as (w & rows & H & E). exists w. rewrite E, Width.
  destruct (corresponds_dyck_word H), (grown_obeys H), (corresponds_sizes H). auto.
Qed.

(** * Cycles *)

Lemma stacks_are_steps {c G F} : stacks c G F ->
  forall seen, NoDup (seen ++ F) -> stack_steps seen c G.
Proof.
  induction 1 as [|p v q u f G F _ IH]; intros seen N; [easy|]. exists p, (v :: q), (u :: f).
  rewrite app_assoc in N. repeat split; auto; try easy.
  apply NoDup_app_iff in N as [(_ & _ & N)%NoDup_app_iff _]. intros z New Old. exact (N z Old New).
Qed.

Lemma steps_are_stacks G : forall seen c, (forall c', In c' G -> NoDup c') -> NoDup seen ->
  stack_steps seen c G -> exists F, stacks c G F /\ NoDup (seen ++ F).
Proof.
  induction G as [|c' G IH]; intros seen c Each N H.
  - exists []. rewrite app_nil_r. auto using stacks_end.
  - destruct H as (p & [|v q] & [|u f] & -> & -> & ? & ? & New & H); try easy.
    apply IH in H as (F & HS & Distinct); auto using in_cons.
    + exists ((u :: f) ++ F). rewrite app_assoc. auto using stacks_step.
    + pose proof (Each _ (in_eq _ _)) as (_ & ? & _)%NoDup_app_iff. apply NoDup_app_iff.
      repeat split; auto. intros z Old Hz. exact (New z Hz Old).
Qed.

Lemma conditions_are_stacks G : digraph_well_formed G -> E1 G -> E2 G -> E3 G -> stack_cycles G.
Proof.
  intros. destruct (@amended_stacked G) as (V & [c G' F _ HS] & N); [now unfold amended|].
  exact (stacks_are_steps HS c N).
Qed.

Lemma stacks_have_matrix G : digraph_well_formed G -> stack_cycles G -> of_a_dyck_matrix G.
Proof.
  intros [N Each] H. assert (exists V, stacked G V /\ NoDup V) as (V & HS & Distinct).
  { destruct G as [|c G]; [easy|]. destruct (Each c (in_eq _ _)).
    apply steps_are_stacks in H as (F & ? & ?); eauto using stacked_intro.
    intros c' Hc. now apply Each, in_cons. }
  pose proof (stacked_vertices HS Distinct) as <-.
  apply (stacked_rename (position (vertices G))) in HS.
  rewrite (Renumbering.map_position _ Distinct) in HS.
  apply stacked_corresponds in HS as (w & rows & Hc & E). eexists.
  split; [apply (corresponds_amended_matrix Hc)|]. exists (position (vertices G)).
  rewrite cycle_digraph_widen. auto using position_injective.
Qed.
