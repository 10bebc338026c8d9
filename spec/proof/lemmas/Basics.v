(** General facts about lists, and about the entries of a row. *)

From Coq Require Import Arith Bool Lia List.
From DyckMatrix Require Import Definitions.
Import ListNotations.

(** * Lists *)

Lemma NoDup_app_iff {A} (l l' : list A) :
  NoDup (l ++ l') <-> NoDup l /\ NoDup l' /\ forall v, In v l -> ~ In v l'.
Proof.
  induction l as [|a l IH]; simpl.
  - intuition constructor.
  - rewrite !NoDup_cons_iff, IH, in_app_iff. firstorder congruence.
Qed.

Lemma firstn_prefix {A} (p q : list A) : firstn (length p) (p ++ q) = p.
Proof. induction p; simpl; congruence. Qed.

Lemma app_eq_length {A} (p q p' q' : list A) :
  p ++ q = p' ++ q' -> length p = length p' -> p = p' /\ q = q'.
Proof.
  intros E L. assert (p = p') as <-.
  { rewrite <- (firstn_prefix p q), E, L. apply firstn_prefix. }
  split; [reflexivity | exact (app_inv_head _ _ _ E)].
Qed.

Lemma filter_all {A} (f : A -> bool) l : (forall v, In v l -> f v = true) -> filter f l = l.
Proof. induction l; simpl; intros H; [|rewrite H, IHl]; auto. Qed.

Lemma filter_none {A} (f : A -> bool) l : (forall v, In v l -> f v = false) -> filter f l = [].
Proof. induction l; simpl; intros H; [|rewrite H, IHl]; auto. Qed.

Lemma flat_map_map {A B T} (f : A -> B) (g : B -> list T) l :
  flat_map g (map f l) = flat_map (fun a => g (f a)) l.
Proof. induction l; simpl; congruence. Qed.

(** R relates each item of a list to the next. *)
Definition consecutive {A} (R : list A -> list A -> Prop) (l : list (list A)) :=
  forall i, 1 <= i < length l -> R (nth (i - 1) l []) (nth (i + 1 - 1) l []).

Lemma consecutive_short {A} R (l : list (list A)) : length l <= 1 -> consecutive R l.
Proof. intros L i Hi. lia. Qed.

Lemma consecutive_cons {A} R (a b : list A) l :
  consecutive R (a :: b :: l) <-> R a b /\ consecutive R (b :: l).
Proof.
  unfold consecutive. split.
  - intros H. split; [apply (H 1); simpl; lia|].
    intros [|i] Hi; [lia|]. specialize (H (S (S i))).
    rewrite Nat.add_sub in *. simpl in *. rewrite Nat.sub_0_r. apply H. lia.
  - intros [Hab H] [|[|i]] Hi; [lia | exact Hab |]. specialize (H (S i)).
    rewrite Nat.add_sub in *. simpl in *. rewrite Nat.sub_0_r in H. apply H. lia.
Qed.

Lemma member_In v c : member v c = true <-> In v c.
Proof.
  unfold member. rewrite existsb_exists. split.
  - intros (u & Hu & E). apply Nat.eqb_eq in E. congruence.
  - exists v. auto using Nat.eqb_refl.
Qed.

Lemma member_not_In v c : member v c = false <-> ~ In v c.
Proof. rewrite <- member_In. symmetry. apply not_true_iff_false. Qed.

(** * Rows *)

Lemma bit_beyond r j : length r < j -> bit r j = false.
Proof. intros. apply nth_overflow. simpl. lia. Qed.

Lemma bit_range r j : bit r j = true -> 1 <= j <= length r.
Proof.
  intros H. destruct j; [discriminate|].
  destruct (le_lt_dec (S j) (length r)); [lia|]. now rewrite bit_beyond in H.
Qed.

Lemma bit_app p q j :
  bit (p ++ q) j = if j <=? length p then bit p j else bit q (j - length p).
Proof.
  destruct j; [reflexivity|]. destruct (Nat.leb_spec (S j) (length p)).
  - apply app_nth1. lia.
  - rewrite Nat.sub_succ_l by lia. apply app_nth2. lia.
Qed.

Lemma bit_zeros n j : bit (repeat false n) j = false.
Proof. destruct j; [reflexivity | apply nth_repeat]. Qed.

Lemma bit_run n j : bit (repeat true n) j = (1 <=? j) && (j <=? n).
Proof.
  destruct j; [reflexivity|]. revert j.
  induction n; intros [|j]; try reflexivity. apply IHn.
Qed.

Lemma bit_middle p b t : bit (p ++ b :: t) (S (length p)) = b.
Proof. apply nth_middle. Qed.

Lemma row_ext r r' :
  length r = length r' -> (forall j, 1 <= j <= length r -> bit r j = bit r' j) -> r = r'.
Proof. intros L H. apply (nth_ext _ _ false false L). intros j Hj. apply (H (S j)). lia. Qed.

Lemma map_bit r : map (bit r) (seq 1 (length r)) = r.
Proof.
  induction r as [|b r IH]; [reflexivity|]. cbn [length seq map]. f_equal.
  rewrite <- seq_shift, map_map. rewrite <- IH at 2. apply map_ext_in.
  intros [|j] Hj; [apply in_seq in Hj; lia | reflexivity].
Qed.

Lemma bit_widen k r j : bit (widen k r) j = bit r j.
Proof.
  unfold widen. rewrite bit_app, bit_zeros.
  destruct (Nat.leb_spec j (length r)); [|rewrite bit_beyond]; auto.
Qed.

Lemma length_widen k r : length r <= k -> length (widen k r) = k.
Proof. unfold widen. rewrite app_length, repeat_length. lia. Qed.

Lemma widen_own r : widen (length r) r = r.
Proof. unfold widen. rewrite Nat.sub_diag. apply app_nil_r. Qed.

Lemma widen_widen k n r : n <= k -> widen k (widen n r) = widen k r.
Proof.
  intros. unfold widen. rewrite <- app_assoc, <- repeat_app, app_length, repeat_length.
  do 2 f_equal. lia.
Qed.

(** The number of 1's in a row. *)
Fixpoint weight (r : row) : nat :=
  match r with [] => 0 | b :: rest => if b then S (weight rest) else weight rest end.

Lemma weight_app p q : weight (p ++ q) = weight p + weight q.
Proof. induction p as [|[] p]; simpl; congruence. Qed.

Lemma weight_repeat b n : weight (repeat b n) = if b then n else 0.
Proof. induction n; destruct b; simpl; congruence. Qed.

(** A row can be cut at the 1 that has exactly d 1's after it. *)
Lemma split_by_weight r d : d < weight r -> exists p t, r = p ++ true :: t /\ weight t = d.
Proof.
  induction r as [|b r IH]; simpl; intros H; [lia|].
  destruct (le_lt_dec (weight r) d) as [L|L].
  - destruct b; [|lia]. exists [], r. split; [reflexivity | lia].
  - destruct (IH L) as (p & t & -> & E). now exists (b :: p), t.
Qed.

(** Splits on each comparison in the goal, and closes the cases that arithmetic decides. *)
Ltac by_cases :=
  repeat match goal with
         | |- context [?a <=? ?b] => destruct (Nat.leb_spec a b); try lia
         end;
  simpl andb; try easy.
