(** A boolean function for each condition, proved equivalent to it on every
    input. They follow the conditions closely; Fast.v has those for large input. *)

From Coq Require Import Arith Bool Lia List.
From DyckMatrix Require Import Definitions Basics Words Matrices Cycles.
Import ListNotations.

(** * Bounded quantifiers *)

(** Like [forallb], but evaluation stops at the first failure. *)
Fixpoint all {A} (test : A -> bool) (l : list A) : bool :=
  match l with [] => true | a :: rest => if test a then all test rest else false end.

Definition all_between (lo hi : nat) (test : nat -> bool) := all test (seq lo (S hi - lo)).

Lemma all_iff {A} test (P : A -> Prop) l :
  (forall a, test a = true <-> P a) -> (all test l = true <-> forall a, In a l -> P a).
Proof.
  intros H. rewrite <- Forall_forall. induction l as [|a l IH]; simpl; [now split|].
  rewrite Forall_cons_iff, <- IH, <- H. now destruct (test a).
Qed.

Lemma all_between_iff lo hi test (P : nat -> Prop) :
  (forall j, test j = true <-> P j) ->
  (all_between lo hi test = true <-> forall j, lo <= j <= hi -> P j).
Proof.
  intros H. unfold all_between. rewrite (all_iff _ _ _ H). setoid_rewrite in_seq.
  split; intros A j Hj; apply A; lia.
Qed.

Fixpoint consecutiveb {A} (test : list A -> list A -> bool) (l : list (list A)) : bool :=
  match l with
  | a :: (b :: _) as rest => test a b && consecutiveb test rest
  | _ => true
  end.

Lemma consecutiveb_iff {A} test (R : list A -> list A -> Prop) l :
  (forall a b, test a b = true <-> R a b) -> (consecutiveb test l = true <-> consecutive R l).
Proof.
  intros H. induction l as [|a [|b l] IH]; [split; auto using consecutive_short..|].
  rewrite consecutive_cons, <- IH, <- H. apply andb_true_iff.
Qed.

Definition non_empty {A} (l : list A) : bool := if l then false else true.

Lemma non_empty_iff {A} (l : list A) : non_empty l = true <-> l <> [].
Proof. now destruct l. Qed.

(** * Words *)

Fixpoint never_dipsb (h : nat) (w : word) : bool :=
  match w with
  | [] => true
  | x :: rest => never_dipsb (S h) rest
  | D :: rest => (0 <? h) && never_dipsb (h - 1) rest
  end.

Definition W1b (w : word) : bool := never_dipsb 0 w.
Definition W2b (w : word) : bool := count D w =? count x w.
Definition W3b (w : word) : bool := non_empty w.

Lemma never_dipsb_iff w : forall h, never_dipsb h w = true <-> never_dips h w.
Proof.
  induction w as [|[] w IH]; intros h; simpl.
  - split; auto using never_dips_nil.
  - now rewrite IH, never_dips_x.
  - now rewrite andb_true_iff, Nat.ltb_lt, IH, never_dips_D.
Qed.

Lemma W1b_iff w : W1b w = true <-> W1 w.
Proof. apply never_dipsb_iff. Qed.

Lemma W2b_iff w : W2b w = true <-> W2 w.
Proof. apply Nat.eqb_eq. Qed.

Lemma W3b_iff w : W3b w = true <-> W3 w.
Proof. apply non_empty_iff. Qed.

(** * Matrices

    The indices h, a, b and c are computed, not searched for. *)

(** The greatest index from 1 to k that passes the test, or 0. *)
Fixpoint last_index (test : nat -> bool) (k : nat) : nat :=
  match k with 0 => 0 | S j => if test k then k else last_index test j end.

(** The smallest among the n indices from j on that passes the test, or 0. *)
Fixpoint first_index (test : nat -> bool) (j n : nat) : nat :=
  match n with 0 => 0 | S n' => if test j then j else first_index test (S j) n' end.

Lemma last_index_greatest test k b :
  b <= k -> greatest k (fun j => test j = true) b -> last_index test k = b.
Proof.
  intros L [Hb After]. induction k as [|k IH]; simpl; [lia|].
  destruct (Nat.eq_dec b (S k)) as [<-|N]; [now rewrite Hb|].
  destruct (test (S k)) eqn:E; [destruct (After (S k)); [lia | exact E]|].
  apply IH; [lia|]. intros j Hj. apply After. lia.
Qed.

Lemma first_index_smallest test (P : nat -> Prop) a :
  (forall j, test j = true <-> P j) -> smallest P a ->
  forall n j, 1 <= j <= a -> a < j + n -> first_index test j n = a.
Proof.
  intros H [Ha%H Before]. induction n as [|n IH]; intros j Hj L; simpl; [lia|].
  destruct (Nat.eq_dec j a) as [->|N]; [now rewrite Ha|].
  destruct (test j) eqn:E; [destruct (Before j); [lia | now apply H] | apply IH; lia].
Qed.

Definition smallestb (test : nat -> bool) (a : nat) :=
  test a && all_between 1 (a - 1) (fun j => negb (test j)).
Definition greatestb (k : nat) (test : nat -> bool) (b : nat) :=
  test b && all_between (S b) k (fun j => negb (test j)).

Lemma negb_iff b (P : Prop) : (b = true <-> P) -> (negb b = true <-> ~ P).
Proof. intros <-. now destruct b. Qed.

Lemma andb_iff a b (P Q : Prop) :
  (a = true <-> P) -> (b = true <-> Q) -> (a && b = true <-> P /\ Q).
Proof. intros <- <-. apply andb_true_iff. Qed.

Lemma smallestb_iff test (P : nat -> Prop) a :
  (forall j, test j = true <-> P j) -> (smallestb test a = true <-> smallest P a).
Proof.
  intros H. apply andb_iff; [apply H|].
  rewrite (all_between_iff _ _ _ (fun j => ~ P j)) by auto using negb_iff.
  split; intros A j Hj; apply A; lia.
Qed.

Lemma greatestb_iff k test b : greatestb k test b = true <-> greatest k (fun j => test j = true) b.
Proof. apply andb_iff; [reflexivity|]. apply all_between_iff. intros j. now apply negb_iff. Qed.

Definition matrix_well_formedb (M : matrix) : bool :=
  (0 <? height M) && ((0 <? width M) && all (fun r => length r =? width M) M).

Definition M1b (M : matrix) : bool :=
  let k := width M in
  let h := last_index (entry M 1) k in
  (0 <? h) && (h <=? k) && all_between 1 k (fun j => eqb (entry M 1 j) (j <=? h)).

Definition leaves (upper lower : row) (j : nat) := bit upper j && negb (bit lower j).

Definition M2_atb (k : nat) (upper lower : row) (a b c : nat) : bool :=
  ((1 <=? a) && (a <=? b) && ((b <? c) && (c <=? k))) &&
  (smallestb (leaves upper lower) a &&
  (greatestb k (bit upper) b &&
  (greatestb k (bit lower) c &&
  (all_between 1 (a - 1) (fun j => eqb (bit lower j) (bit upper j)) &&
  (all_between a b (fun j => negb (bit lower j)) &&
  (all_between (b + 1) c (bit lower) &&
  all_between (c + 1) k (fun j => negb (bit lower j)))))))).

Definition M2_rowsb (k : nat) (upper lower : row) : bool :=
  M2_atb k upper lower
    (first_index (leaves upper lower) 1 k) (last_index (bit upper) k) (last_index (bit lower) k).

Definition M2b (M : matrix) : bool := consecutiveb (M2_rowsb (width M)) M.
Definition M3b (M : matrix) : bool := existsb (fun r => bit r (width M)) M.

Lemma matrix_well_formedb_iff M : matrix_well_formedb M = true <-> matrix_well_formed M.
Proof. repeat apply andb_iff; auto using Nat.ltb_lt, all_iff, Nat.eqb_eq. Qed.

Lemma M1b_iff M : M1b M = true <-> M1 M.
Proof.
  unfold M1b, M1. set (h := last_index _ _).
  rewrite !andb_true_iff, Nat.ltb_lt, Nat.leb_le.
  rewrite (all_between_iff _ _ _ (fun j => entry M 1 j = true <-> j <= h)).
  - split; [eauto|]. intros (h' & Hh & H). replace h with h'; [auto|].
    symmetry. apply last_index_greatest; [lia|]. split; [|intros j Hj]; rewrite H; lia.
  - intros j. now rewrite eqb_true_iff, eq_iff_eq_true, Nat.leb_le.
Qed.

Lemma leaves_iff upper lower j :
  leaves upper lower j = true <-> bit upper j = true /\ bit lower j = false.
Proof. apply andb_iff; [reflexivity | apply negb_true_iff]. Qed.

Lemma M2_atb_iff k upper lower a b c :
  M2_atb k upper lower a b c = true <-> M2_at k upper lower a b c.
Proof.
  apply andb_iff; [do 2 apply andb_iff; apply Nat.leb_le|].
  apply andb_iff; [apply smallestb_iff, leaves_iff|].
  do 2 (apply andb_iff; [apply greatestb_iff|]).
  repeat apply andb_iff; apply all_between_iff; now auto using eqb_true_iff, negb_true_iff.
Qed.

(** The computed a, b and c are the only candidates. *)
Lemma M2_rowsb_iff k upper lower : M2_rowsb k upper lower = true <-> M2_rows k upper lower.
Proof.
  unfold M2_rowsb, M2_rows. rewrite M2_atb_iff. split; [eauto|].
  intros (a & b & c & H). pose proof H as (Order & Ha & Hb & Hc & _).
  rewrite (first_index_smallest _ _ a (leaves_iff upper lower) Ha),
    (last_index_greatest (bit upper) k b), (last_index_greatest (bit lower) k c); auto; lia.
Qed.

Lemma M2b_iff M : M2b M = true <-> M2 M.
Proof. rewrite M2_consecutive. apply consecutiveb_iff, M2_rowsb_iff. Qed.

Lemma M3b_iff M : M3b M = true <-> M3 M.
Proof. rewrite M3_rows. apply existsb_exists. Qed.

(** * Digraphs *)

(** The opposite of [member]; evaluation stops at the first match. *)
Definition absent (v : nat) (c : cycle) : bool := all (fun u => negb (v =? u)) c.

Fixpoint distinct (c : cycle) : bool :=
  match c with [] => true | v :: rest => absent v rest && distinct rest end.

(** The last vertex is tried first, since cycles tend to share their openings. *)
Definition contained (c c' : cycle) : bool := all (fun v => negb (absent v c')) (rev c).

Definition same (c c' : cycle) : bool := if list_eq_dec Nat.eq_dec c c' then true else false.

Definition digraph_well_formedb (G : digraph) : bool :=
  non_empty G && all (fun c => non_empty c && distinct c) G.

Fixpoint E1b (G : digraph) : bool :=
  match G with
  | [] => true
  | c :: rest => all (fun c' => negb (contained c c') && negb (contained c' c)) rest && E1b rest
  end.

Definition E2b (G : digraph) : bool :=
  consecutiveb (fun c c' =>
    let s := shared c c' in same (firstn (length s) c) s && same (firstn (length s) c') s) G.

Fixpoint E3b (G : digraph) : bool :=
  match G with
  | c :: (c' :: _) as rest =>
      let later := concat rest in
      all (fun v => if absent v c' then absent v later else true) c && E3b rest
  | _ => true
  end.

Lemma absent_iff v c : absent v c = true <-> ~ In v c.
Proof.
  unfold absent. rewrite (all_iff _ (fun u => v <> u)) by auto using negb_iff, Nat.eqb_eq.
  split; [intros H Hv; now apply (H v) | congruence].
Qed.

Lemma present_iff v c : negb (absent v c) = true <-> In v c.
Proof. rewrite (negb_iff _ _ (absent_iff v c)). destruct (in_dec Nat.eq_dec v c); tauto. Qed.

Lemma distinct_iff c : distinct c = true <-> NoDup c.
Proof.
  induction c; [split; constructor|]. rewrite NoDup_cons_iff.
  simpl. auto using andb_iff, absent_iff.
Qed.

Lemma contained_iff c c' : contained c c' = true <-> incl c c'.
Proof.
  unfold contained. rewrite (all_iff _ _ _ (fun v => present_iff v c')).
  now setoid_rewrite <- in_rev.
Qed.

Lemma same_iff c c' : same c c' = true <-> c = c'.
Proof. unfold same. now destruct (list_eq_dec Nat.eq_dec c c'). Qed.

Lemma digraph_well_formedb_iff G : digraph_well_formedb G = true <-> digraph_well_formed G.
Proof. apply andb_iff; auto using non_empty_iff, all_iff, andb_iff, distinct_iff. Qed.

Lemma E1b_iff G : E1b G = true <-> E1 G.
Proof.
  induction G as [|c G IH]; [split; auto using E1_short|]. rewrite E1_cons.
  apply andb_iff; auto using all_iff, andb_iff, negb_iff, contained_iff.
Qed.

Lemma E2b_iff G : E2b G = true <-> E2 G.
Proof.
  rewrite E2_consecutive. apply consecutiveb_iff. intros c c'. apply andb_iff; apply same_iff.
Qed.

Lemma E3b_iff G : E3b G = true <-> E3 G.
Proof.
  induction G as [|c [|c' G] IH]; [split; auto using E3_short..|]. rewrite E3_cons.
  apply andb_iff; [|exact IH]. apply all_iff. intros v. rewrite <- (present_iff v c').
  destruct (absent v c'); [rewrite absent_iff|]; now intuition.
Qed.
