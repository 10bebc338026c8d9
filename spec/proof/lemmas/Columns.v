(** The proof of Claim 1, each step from its own premises. *)

From Coq Require Import Arith Bool Lia List.
From DyckMatrix Require Import Definitions PathDefinitions StepDefinitions.
From DyckMatrix Require Import Basics Digraphs Rows Clauses.
Import ListNotations.

Lemma meeting_at {clauses M} i : meeting clauses M -> 1 <= i < height M ->
  exists a, index_a (row_of M i) (row_of M (S i)) a /\ 0 < last_one (row_of M (S i)) /\
    forall name, In name clauses ->
      holds (row_of M i) (row_of M (S i)) a
        (last_one (row_of M i)) (last_one (row_of M (S i))) name.
Proof. intros H Hi. destruct (H i Hi) as (a & ?). exists a. rewrite Nat.add_1_r in *. tauto. Qed.

Lemma ends_grow {M} i : M2_indices M -> 1 <= i < height M ->
  last_one (row_of M i) < last_one (row_of M (S i)).
Proof.
  intros H Hi. destruct (meeting_at i H Hi) as (a & _ & _ & Holds).
  apply (Holds b_lt_c). simpl. auto.
Qed.

Lemma ends_never_fall {M} i n : M2_indices M -> 1 <= i <= n -> n <= height M ->
  last_one (row_of M i) <= last_one (row_of M n).
Proof. intros H [Hi L] Hn. induction L as [|n L IH]; [|pose proof (ends_grow n H)]; lia. Qed.

(** * Each row and each column holds a 1 *)

Lemma rows_hold_ones M : matrix_well_formed M -> M1 M -> M2_indices M ->
  forall i, 1 <= i <= height M -> exists j, entry M i j = true.
Proof.
  intros _ (h & Hh & First) H [|[|i]] Hi; [lia | exists 1; apply First; lia |].
  exists (last_one (row_of M (S (S i)))). apply (@last_one_bit (row_of M _)).
  pose proof (ends_grow (S i) H). lia.
Qed.

Lemma columns_hold_ones M : matrix_well_formed M ->
  M1 M -> M3 M -> meeting [M2_3] M -> each_column_holds_a_one M.
Proof.
  intros WF (h & Hh & First) (n & Hn & Last) H s Hs.
  assert (s <= last_one (row_of M n)) as L by (apply last_one_above in Last; unfold row_of; lia).
  clear Last. induction n as [|[|n] IH]; [lia | |].
  - exists 1. split; [lia|]. pose proof (last_one_length (row_of M 1)) as Lb.
    unfold row_of at 2 in Lb. rewrite row_length in Lb by (auto; lia).
    assert (last_one (row_of M 1) <= h) by (apply First, (@last_one_bit (row_of M 1)); lia).
    apply First; lia.
  - destruct (le_lt_dec s (last_one (row_of M (S n)))); [apply IH; lia|].
    destruct (meeting_at (S n) H) as (a & _ & _ & Holds); [lia|].
    exists (S (S n)). split; [lia|]. apply (Holds M2_3 (in_eq _ _)). lia.
Qed.

(** * No 1 returns *)

Lemma drop_has_later_one M : matrix_well_formed M -> M2_indices M -> one_to_the_right M.
Proof.
  intros _ H [|r] s [(Hr & Above%last_one_above & _) _]; [lia|].
  replace (S r - 1) with r in Above by lia. fold (row_of M r) in Above.
  pose proof (ends_grow r H). exists (last_one (row_of M (S r))).
  split; [|apply (@last_one_bit (row_of M _))]; lia.
Qed.

Lemma later_one_limits M : matrix_well_formed M ->
  M2_indices M -> one_to_the_right M -> only_first_clauses_apply M.
Proof.
  intros _ H Later r s [|i] Drop Hi; [lia|]. replace (S i - 1) with i by lia.
  destruct (Later r s Drop) as (j & L & B%last_one_above), Drop as [[Hr _] _].
  fold (row_of M r) in B. assert (r <= i) as Ri by lia.
  induction Ri as [|i Ri IH]; [lia|]. pose proof (ends_grow i H). lia.
Qed.

Lemma first_drop_exists M s i : 1 <= i -> entry M i s = true ->
  forall j, i <= j <= height M -> entry M j s = false -> exists r, r <= j /\ first_drop M r s.
Proof.
  intros Hi One j Hj Zero.
  set (P r := 2 <= r <= height M /\ entry M (r - 1) s = true /\ entry M r s = false).
  assert (exists r, r <= j /\ P r) as (r & L & Hr).
  { destruct Hj as [Ij Hj]. induction Ij as [|j Ij IH]; [congruence|].
    destruct (entry M j s) eqn:B.
    - exists (S j). unfold P. replace (S j - 1) with j by lia. repeat split; auto; lia.
    - destruct IH as (r & ? & ?); [lia | easy | exists r; auto]. }
  destruct (dec_inh_nat_subset_has_unique_least_element P) as (r' & [Hr' Least] & _); [|eauto|].
  - intros n. unfold P. destruct (entry M (n - 1) s), (entry M n s); try (now right).
    assert (2 <= n <= height M \/ ~ 2 <= n <= height M) by lia. tauto.
  - exists r'. split; [apply Least in Hr; lia|]. split; [exact Hr'|]. intros n Hn ?%Least. lia.
Qed.

Lemma index_a_unique {upper lower a a'} : index_a upper lower a -> index_a upper lower a' -> a = a'.
Proof.
  intros [H Least] [H' Least']. pose proof (bit_range _ _ (proj1 H)).
  pose proof (bit_range _ _ (proj1 H')). specialize (Least a'). specialize (Least' a).
  destruct (Nat.lt_trichotomy a a') as [|[|]]; [destruct Least' | | destruct Least]; auto; lia.
Qed.

Lemma zeros_stay M : matrix_well_formed M ->
  meeting [M2_1] M -> meeting [M2_2] M -> only_first_clauses_apply M -> no_return M.
Proof.
  intros _ H1 H2 Only s i j l Hi Hl One Zero.
  destruct (first_drop_exists M s i) with (j := j) as (r & L & Drop); auto; try lia.
  apply bit_range in One. assert (j <= l) as Jl by lia. destruct Hl as [_ Hl].
  induction Jl as [|l Jl IH]; [exact Zero|].
  destruct (meeting_at l H1) as (a & Ha & _ & Copy); [lia|].
  destruct (meeting_at l H2) as (a' & Ha' & _ & Clear); [lia|]. destruct (index_a_unique Ha Ha').
  specialize (Only r s (S l) Drop). replace (S l - 1) with l in Only by lia.
  destruct (le_lt_dec a s); [apply (Clear M2_2 (in_eq _ _)); lia|].
  rewrite <- IH by lia. apply (Copy M2_1 (in_eq _ _)). lia.
Qed.

Lemma dyck_no_return M : dyck_matrix M -> no_return M.
Proof.
  intros HM. pose proof (fun clauses => follow_meets clauses M (dyck_follow M HM)).
  destruct HM as [WF _].
  apply zeros_stay, later_one_limits, drop_has_later_one; unfold M2_indices; auto.
Qed.

Lemma entering_is_new M : dyck_matrix M -> forall i j earlier, 1 <= earlier < i -> i <= height M ->
  entry M (i - 1) j = false -> entry M i j = true -> ~ In j (C (cycle_digraph M) earlier).
Proof.
  intros H%dyck_no_return i j e He Hi Zero One. unfold C, cycle_digraph.
  rewrite (map_nth ones M [] : forall n, nth n _ [] = _), In_ones. fold (entry M e j). intros B.
  assert (e <> i - 1) by congruence. now rewrite (H j e (i - 1) i) in One by (auto; lia).
Qed.

(** * Claim 1 *)

Lemma one_run (l : list bool) :
  (forall i j n, i < j < n -> nth i l false = true -> nth j l false = false ->
     nth n l false = false) ->
  exists p q s, l = repeat false p ++ repeat true q ++ repeat false s.
Proof.
  induction l as [|b l IH]; intros H; [now exists 0, 0, 0|].
  destruct IH as (p & q & s & ->); [intros i j n ?; apply (H (S i) (S j) (S n)); lia|].
  destruct b; [|now exists (S p), q, s]. destruct p as [|p]; [now exists 0, (S q), s|].
  destruct q as [|q]; [exists 0, 1, (S p + s); now rewrite repeat_app|].
  specialize (H 0 1 (S (length (repeat false (S p))))). cbn [nth] in H.
  change (repeat true (S q) ++ ?r) with (true :: repeat true q ++ r) in H.
  rewrite nth_middle in H. discriminate H; simpl; auto; lia.
Qed.

Lemma column_entry M s i : nth i (column M s) false = entry M (S i) s.
Proof.
  unfold entry, column. rewrite <- (bit_zeros 0 s), Nat.sub_succ, Nat.sub_0_r.
  apply (map_nth (fun r => bit r s)).
Qed.

Lemma column_padded M s : column (padded M) s = false :: column M s ++ [false].
Proof. unfold column, padded. cbn [map]. rewrite map_app. cbn [map]. now rewrite bit_zeros. Qed.

Lemma parts_give_claim M : matrix_well_formed M ->
  each_column_holds_a_one M -> no_return M -> column_claim M.
Proof.
  intros _ Ones H s Hs. destruct (one_run (column M s)) as (p & q & z & E).
  - intros i j n L. destruct (le_lt_dec (height M) n).
    + intros _ _. apply nth_overflow. unfold column. now rewrite map_length.
    + rewrite !column_entry. apply H; lia.
  - exists (S p), q, (z + 1). rewrite column_padded, E, repeat_app, <- !app_assoc.
    split; [|reflexivity]. destruct q; [|lia]. destruct (Ones s Hs) as ([|i] & Hi & B); [lia|].
    rewrite <- column_entry, E in B. cbn [repeat app] in B.
    now rewrite <- repeat_app, nth_repeat in B.
Qed.
