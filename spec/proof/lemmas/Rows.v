(** The columns of a row's 1's, its last 1, and lists taken two items at a time. *)

From Coq Require Import Arith Bool Lia List.
From DyckMatrix Require Import Definitions PathDefinitions StepDefinitions.
From DyckMatrix Require Import Basics Growth Stacks Digraphs.
Import ListNotations.

(** * Pairs *)

Lemma pairwise_cons {A B} (f : A -> A -> B) a b l :
  pairwise f (a :: b :: l) = f a b :: pairwise f (b :: l).
Proof. reflexivity. Qed.

Lemma pairwise_last {A B} (f : A -> A -> B) z l : forall a,
  pairwise f (a :: l ++ [z]) = pairwise f (a :: l) ++ [f (last (a :: l) z) z].
Proof.
  induction l as [|b l IH]; intros a; [reflexivity|]. cbn [app]. now rewrite pairwise_cons, IH.
Qed.

Lemma each_pair_cons {A} P (a b : list A) l :
  each_pair P (a :: b :: l) <-> P a b /\ each_pair P (b :: l).
Proof. apply consecutive_cons. Qed.

Lemma each_pair_single {A} P (a : list A) : each_pair P [a].
Proof. now apply consecutive_short. Qed.

Lemma row_length M i : matrix_well_formed M -> i < height M -> length (nth i M []) = width M.
Proof. intros (_ & _ & H) L. now apply H, nth_In. Qed.

(** * The 1's of a row are listed in order *)

Lemma filter_seq_order f n : forall s l a l', filter f (seq s n) = l ++ a :: l' ->
  (forall j, In j l -> j < a) /\ (forall j, In j l' -> a < j).
Proof.
  induction n as [|n IH]; intros s l a l'; simpl; [now destruct l|].
  destruct (f s); [|apply IH].
  assert (forall j, In j (filter f (seq (S s) n)) -> s < j) as Later.
  { intros j [?%in_seq _]%filter_In. lia. }
  destruct l as [|b l]; intros [= <- E]; rewrite E in Later; [easy|].
  apply IH in E as [Before After]. split; [|exact After]. intros j [<-|Hj]; auto using in_elt.
Qed.

Lemma ones_order {r l a l'} : ones r = l ++ a :: l' ->
  (forall j, In j l -> j < a) /\ (forall j, In j l' -> a < j).
Proof. apply filter_seq_order. Qed.

Lemma ones_distinct r : NoDup (ones r).
Proof. apply NoDup_filter, seq_NoDup. Qed.

Lemma last_one_above {r j} : bit r j = true -> 1 <= j <= last_one r.
Proof.
  intros B. split; [now apply bit_range in B|]. apply In_ones in B. unfold last_one.
  destruct (@exists_last _ (ones r)) as (l & b & E); [now destruct (ones r)|].
  rewrite E, last_last in *. apply in_app_or in B as [B|[<-|[]]]; [|lia].
  apply (ones_order E) in B. lia.
Qed.

Lemma last_one_bit {r} : 0 < last_one r -> bit r (last_one r) = true.
Proof.
  rewrite <- In_ones. unfold last_one. destruct (ones r) as [|b l _] using rev_ind; [easy|].
  rewrite last_last. intros _. apply in_elt.
Qed.

Lemma after_last_one r j : last_one r < j -> bit r j = false.
Proof. destruct (bit r j) eqn:B; [apply last_one_above in B; lia | easy]. Qed.

Lemma last_one_length r : last_one r <= length r.
Proof. destruct (Nat.eq_0_gt_0_cases (last_one r)) as [|?%last_one_bit%bit_range]; lia. Qed.

Lemma ones_to_last r : ones r = filter (bit r) (seq 1 (last_one r)).
Proof.
  pose proof (last_one_length r). unfold ones at 1.
  replace (length r) with (last_one r + (length r - last_one r)) by lia.
  rewrite seq_app, filter_app, (filter_none _ (seq (1 + last_one r) _)); [apply app_nil_r|].
  intros j ?%in_seq. apply after_last_one. lia.
Qed.

Lemma last_one_ends r : ends_in_one r -> last_one r = length r.
Proof. intros ?%last_one_above. pose proof (last_one_length r). lia. Qed.

Lemma last_one_widen k r : last_one (widen k r) = last_one r.
Proof. unfold last_one, widen. now rewrite ones_app_zeros. Qed.

Lemma last_one_greatest r b :
  greatest (length r) (fun j => bit r j = true) b <-> 0 < b /\ b = last_one r.
Proof.
  split.
  - intros [B%last_one_above After]. split; [lia|]. pose proof (last_one_length r).
    destruct (le_lt_dec (last_one r) b); [lia|].
    destruct (After (last_one r)); [lia | apply last_one_bit; lia].
  - intros [L ->]. split; [now apply last_one_bit|]. intros j Hj. now rewrite after_last_one.
Qed.

(** * The cycles of a row and the next *)

Lemma except_nil c : except c [] = c.
Proof. now apply filter_all. Qed.

Lemma except_prefix p q f :
  (forall v, In v q -> ~ In v (p ++ f)) -> except (p ++ q) (p ++ f) = q.
Proof.
  intros H. unfold except. rewrite filter_app, filter_none, filter_all; [reflexivity| |].
  - intros v Hv. now apply negb_true_iff, member_not_In, H.
  - intros v Hv. apply negb_false_iff, member_In, in_or_app. auto.
Qed.

Section Valley.
  Variables (p t : row) (u : nat).
  Local Notation upper := (p ++ true :: t).
  Local Notation lower := (next_row p t u).

  Lemma valley_cycles : exists q,
    ones upper = ones p ++ q /\ length q = S (weight t) /\
    forall v, In v q -> ~ In v (ones p ++ seq (S (length upper)) (S u)).
  Proof.
    destruct (ones_cut p t) as (v & q & E). exists (v :: q). split; [exact E | split].
    - apply (f_equal (@length _)) in E. rewrite app_length, !length_ones, weight_cut in E. lia.
    - pose proof (ones_distinct upper) as N. rewrite E in N.
      apply NoDup_app_iff in N as (_ & _ & N).
      intros j Hj [Hp|Hs%in_seq]%in_app_or; [exact (N j Hp Hj)|].
      assert (In j (ones upper)) as ?%In_ones%bit_range by (rewrite E; auto using in_or_app). lia.
  Qed.

  Lemma valley_shared : length (shared (ones upper) (ones lower)) = weight p.
  Proof.
    destruct valley_cycles as (q & -> & _ & H).
    now rewrite ones_next_row, shared_prefix, length_ones.
  Qed.

  Lemma valley_dropped : length (except (ones upper) (ones lower)) = S (weight t).
  Proof. destruct valley_cycles as (q & -> & L & H). now rewrite ones_next_row, except_prefix. Qed.

  Lemma valley_new : except (ones lower) (ones upper) = seq (S (length upper)) (S u).
  Proof.
    destruct (ones_cut p t) as (v & q & E). rewrite ones_next_row, E, except_prefix; [reflexivity|].
    rewrite <- E. intros j ?%in_seq ?%In_ones%bit_range. lia.
  Qed.

  Lemma valley_kept :
    filter (fun j => j <=? length upper) (ones lower) = firstn (weight p) (ones upper).
  Proof.
    destruct (ones_cut p t) as (v & q & ->).
    rewrite <- length_ones, firstn_prefix, ones_next_row, filter_app, filter_all, filter_none.
    - apply app_nil_r.
    - intros j ?%in_seq. by_cases.
    - intros j ?%In_ones%bit_range. rewrite length_cut. by_cases.
  Qed.
End Valley.
