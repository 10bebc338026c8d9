(** M2 clause by clause, and how it stands to (A), (B) and (C). *)

From Coq Require Import Arith Bool Lia List.
From DyckMatrix Require Import Definitions PathDefinitions StepDefinitions.
From DyckMatrix Require Import Basics Matrices Digraphs Rows Shapes.
Import ListNotations.

Notation index_a upper lower := (smallest (fun j => bit upper j = true /\ bit lower j = false)).

(** All of M2 between two rows, for a given a. *)
Record follows (upper lower : row) (a : nat) : Prop := {
  a_above : bit upper a = true;
  b_before_c : last_one upper < last_one lower;
  copied : forall j, 1 <= j < a -> bit lower j = bit upper j;
  cleared : forall j, a <= j <= last_one upper -> bit lower j = false;
  added : forall j, last_one upper < j <= last_one lower -> bit lower j = true
}.

Definition all_follow := each_pair (fun upper lower => exists a, follows upper lower a).

Lemma follow_meets clauses M : all_follow M -> meeting clauses M.
Proof.
  intros H i Hi. destruct (H i Hi) as (a & [Ha L Copy Clear Add]). exists a.
  pose proof (last_one_above Ha). repeat split; auto; try lia.
  - apply Clear. lia.
  - intros j Hj []. rewrite Copy in * by lia. congruence.
  - intros [] _; simpl; auto using after_last_one. lia.
Qed.

(** Neither a <= b nor M2.4 is asked for. *)
Lemma meets_follow clauses M :
  incl [b_lt_c; M2_1; M2_2; M2_3] clauses -> meeting clauses M -> all_follow M.
Proof.
  intros Inc H i Hi. destruct (H i Hi) as (a & [[Ha _] _] & _ & _ & Holds). exists a.
  split; [exact Ha | apply (Holds b_lt_c) | apply (Holds M2_1) | apply (Holds M2_2) |
          apply (Holds M2_3)]; apply Inc; simpl; auto.
Qed.

Lemma all_clauses_follow M : meeting all_clauses M <-> all_follow M.
Proof. split; [apply meets_follow; intros c; simpl; tauto | apply follow_meets]. Qed.

Lemma M2_clauses M : matrix_well_formed M -> (M2 M <-> meeting all_clauses M).
Proof.
  intros WF. split; [rewrite all_clauses_follow|]; intros H i Hi; specialize (H i Hi);
    unfold entry in *; cbv beta zeta in *;
    assert (length (nth (i - 1) M []) = width M) as Lu
      by (apply row_length; unfold height in *; auto; lia);
    assert (length (nth (i + 1 - 1) M []) = width M) as Ll
      by (apply row_length; unfold height in *; auto; lia).
  - destruct H as (a & b & c & Order & [[Ha _] _] & Hb & Hc & Copy & Clear & Add & _).
    rewrite <- Lu in Hb. rewrite <- Ll in Hc.
    apply last_one_greatest in Hb as [_ ->], Hc as [_ ->].
    exists a. split; auto; intros; (apply Copy || apply Add || idtac); lia.
  - set (upper := nth (i - 1) M []) in *. set (lower := nth (i + 1 - 1) M []) in *.
    destruct H as (a & Ha & Hb & Hc & Holds). exists a, (last_one upper), (last_one lower).
    pose proof (last_one_above (proj1 (proj1 Ha))). pose proof (last_one_length lower).
    assert (last_one upper < last_one lower) by (apply (Holds b_lt_c); simpl; auto).
    split; [lia|]. split; [exact Ha|].
    split; [rewrite <- Lu; now apply last_one_greatest|].
    split; [rewrite <- Ll; now apply last_one_greatest|].
    repeat split; intros j Hj;
      [apply (Holds M2_1) | apply (Holds M2_2) | apply (Holds M2_3) | apply (Holds M2_4)];
      simpl; lia || tauto.
Qed.

Lemma M2_follow M : matrix_well_formed M -> (M2 M <-> all_follow M).
Proof. intros WF. now rewrite M2_clauses, all_clauses_follow. Qed.

Lemma dyck_follow M : dyck_matrix M -> all_follow M.
Proof. intros (WF & _ & H). now apply M2_follow. Qed.

(** * The run of (B) *)

Lemma new_run_unique {upper lower u v} : new_run upper lower u -> new_run upper lower v -> u = v.
Proof.
  intros [Run End] [Run' End']. destruct (Nat.lt_trichotomy u v) as [|[|]]; [|easy|].
  - now rewrite Run' in End by lia.
  - now rewrite Run in End' by lia.
Qed.

Lemma follows_run {upper lower a} :
  follows upper lower a -> new_run upper lower (last_one lower - last_one upper).
Proof. intros [_ L _ _ Add]. split; [intros; apply Add | apply after_last_one]; lia. Qed.

(** * With 0's elsewhere, (A), (B) and (C) give M2 *)

Lemma abc_follow M :
  property_A M -> property_B M -> property_C M -> zeros_below_zeros M -> all_follow M.
Proof.
  intros A B C Z i Hi. destruct (A i Hi) as (h & L & Kept), (B i Hi) as (u & Hu & Run).
  specialize (C i Hi u). specialize (Z i Hi). cbv beta in *.
  set (upper := nth (i - 1) M []) in *. set (lower := nth (i + 1 - 1) M []) in *.
  destruct (nth_split (ones upper) 0 L) as (l & l' & E & <-).
  set (a := nth _ _ 0) in E. clearbody a. destruct (ones_order E) as [Before After].
  rewrite E in Kept at 2. rewrite firstn_prefix in Kept.
  assert (forall j, bit upper j = true -> (bit lower j = true <-> j < a)) as Below.
  { intros j Hj%In_ones. transitivity (In j l); [rewrite <- Kept, filter_In; tauto|].
    split; [apply Before|]. rewrite E in Hj. apply in_app_or in Hj as [|[|?%After]]; auto; lia. }
  assert (bit upper a = true) as Ha by (apply In_ones; rewrite E; apply in_elt).
  pose proof (last_one_above Ha).
  assert (last_one lower = last_one upper + u) as Ec.
  { assert (bit lower (last_one upper + u) = true) as ?%last_one_above by (apply Run; lia).
    destruct (le_lt_dec (last_one lower) (last_one upper + u)) as [|Far]; [lia|].
    apply (C _ Run) in Far. now rewrite last_one_bit in Far by lia. }
  exists a. split; rewrite ?Ec; [exact Ha | lia | | | apply Run]; intros j Hj;
    (destruct (bit upper j) eqn:Bj; [|apply Z; auto; lia]).
  - apply Below; tauto.
  - apply not_true_iff_false. rewrite Below by exact Bj. lia.
Qed.

Lemma abc_M2 M : matrix_well_formed M ->
  property_A M -> property_B M -> property_C M -> zeros_below_zeros M -> M2 M.
Proof. intros WF A B C Z. now apply M2_follow, abc_follow. Qed.
