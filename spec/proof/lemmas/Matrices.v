(** The rows of Growth.v, filled with 0's to any common width, are exactly the
    Dyck matrices. M3 says that this width is the least possible. *)

From Coq Require Import Arith Bool Lia List.
From DyckMatrix Require Import Definitions Basics Growth.
Import ListNotations.

(** M2 between two rows of k columns, first for given a, b and c. *)
Definition M2_at (k : nat) (upper lower : row) (a b c : nat) :=
  (1 <= a <= b /\ b < c <= k) /\
  smallest (fun j => bit upper j = true /\ bit lower j = false) a /\
  greatest k (fun j => bit upper j = true) b /\
  greatest k (fun j => bit lower j = true) c /\
  (forall j, 1 <= j <= a - 1 -> bit lower j = bit upper j) /\
  (forall j, a <= j <= b -> bit lower j = false) /\
  (forall j, b + 1 <= j <= c -> bit lower j = true) /\
  (forall j, c + 1 <= j <= k -> bit lower j = false).

Definition M2_rows (k : nat) (upper lower : row) := exists a b c, M2_at k upper lower a b c.

Lemma M2_consecutive M : M2 M <-> consecutive (M2_rows (width M)) M.
Proof. reflexivity. Qed.

Lemma M3_rows M : M3 M <-> exists r, In r M /\ bit r (width M) = true.
Proof.
  unfold M3, entry, height. split.
  - intros (i & Hi & B). eexists. split; [|exact B]. apply nth_In. lia.
  - intros (r & Hr & B). destruct (In_nth _ _ [] Hr) as (i & Hi & <-).
    exists (i + 1). rewrite Nat.add_sub. split; [lia | exact B].
Qed.

(** * Grown rows form a Dyck matrix *)

Lemma next_row_M2 k p t u :
  ends_in_one (p ++ true :: t) -> length (next_row p t u) <= k ->
  M2_rows k (widen k (p ++ true :: t)) (widen k (next_row p t u)).
Proof.
  unfold ends_in_one. rewrite length_next_row, length_cut. intros E L.
  exists (S (length p)), (length p + S (length t)), (length p + S (length t) + S u).
  repeat split; try lia; intros; rewrite ?bit_widen, ?bit_next_row; by_cases.
  - apply bit_middle.
  - intros []. congruence.
  - rewrite bit_beyond; [easy|]. rewrite length_cut. lia.
Qed.

Lemma grows_M2 {r rs w K} k :
  grows r rs w K -> ends_in_one r -> K <= k -> consecutive (M2_rows k) (map (widen k) (r :: rs)).
Proof.
  induction 1 as [|p t u ? ? ? H IH]; intros E L; [now apply consecutive_short|].
  apply consecutive_cons. split.
  - apply next_row_M2; [exact E|]. pose proof (grows_length H). lia.
  - apply IH; [apply next_row_ends | exact L].
Qed.

Lemma corresponds_dyck_matrix {w rows K} k :
  corresponds w rows K -> K <= k -> dyck_matrix (map (widen k) rows).
Proof.
  intros H L. unfold dyck_matrix, matrix_well_formed, M1.
  rewrite M2_consecutive, (corresponds_width k H L).
  pose proof (corresponds_lengths H) as Lengths. destruct H as [h rs w K H].
  pose proof (grows_length H) as Lh. rewrite repeat_length in Lh. repeat split.
  - apply Nat.lt_0_succ.
  - lia.
  - intros r (r' & <- & Hr)%in_map_iff. apply length_widen. specialize (Lengths r' Hr). lia.
  - exists (S h). split; [lia|]. intros j Hj. unfold entry. cbn [map nth Nat.sub].
    rewrite bit_widen, bit_run, andb_true_iff, !Nat.leb_le. lia.
  - exact (grows_M2 k H (first_row_ends h) L).
Qed.

Lemma corresponds_M3 {w rows K} k :
  corresponds w rows K -> K <= k -> (M3 (map (widen k) rows) <-> k = K).
Proof.
  intros H L. rewrite M3_rows, (corresponds_width k H L). split.
  - intros (r & (r' & <- & Hr)%in_map_iff & B). rewrite bit_widen in B.
    apply bit_range in B. pose proof (corresponds_lengths H r' Hr). lia.
  - intros ->. destruct H as [h rs w K H].
    destruct (grows_last_column H (first_row_ends h)) as (r & Hr & B).
    exists (widen K r). rewrite bit_widen. auto using in_map.
Qed.

(** * Every Dyck matrix is grown *)

Lemma M2_next_row k r lower :
  ends_in_one r -> length r <= k -> length lower = k -> M2_rows k (widen k r) lower ->
  exists p t u,
    r = p ++ true :: t /\ lower = widen k (next_row p t u) /\ length (next_row p t u) <= k.
Proof.
  intros E Lr Ll (a & b & c & Order & [[Ha _] _] & [Hb Last] & _ & M21 & M22 & M23 & M24).
  rewrite bit_widen in Ha, Hb.
  assert (b = length r) as Eb.
  { apply bit_range in Hb. destruct (le_lt_dec (length r) b); [lia|].
    destruct (Last (length r)); [lia | now rewrite bit_widen]. }
  destruct a as [|a]; [lia|].
  destruct (@nth_split _ a r false) as (p & t & Er & <-); [lia|].
  change (nth (length p) r false = true) in Ha. rewrite Ha in Er. subst r.
  rewrite length_cut in Eb. exists p, t, (c - b - 1).
  assert (length (next_row p t (c - b - 1)) <= k) by (rewrite length_next_row; lia).
  repeat split; auto. apply row_ext; [now rewrite length_widen|].
  intros j Hj. rewrite bit_widen, bit_next_row. by_cases.
  - rewrite M21 by lia. apply bit_widen.
  - apply M22. lia.
  - apply M23. lia.
  - apply M24. lia.
Qed.

Lemma M2_grows k M : forall r,
  ends_in_one r -> length r <= k -> (forall r', In r' M -> length r' = k) ->
  consecutive (M2_rows k) (widen k r :: M) ->
  exists rs w K, grows r rs w K /\ K <= k /\ M = map (widen k) rs.
Proof.
  induction M as [|lower M IH]; intros r E L Lengths H.
  - exists [], (repeat D (weight r)), (length r). auto using grows_end.
  - apply consecutive_cons in H as [Step H].
    apply M2_next_row in Step as (p & t & u & -> & -> & L'); auto using in_eq.
    destruct (IH (next_row p t u)) as (rs & w & K & Hg & LK & ->);
      auto using next_row_ends, in_cons.
    do 3 eexists. split; [exact (grows_valley _ _ _ _ _ _ Hg) | auto].
Qed.

Lemma dyck_matrix_corresponds {M} :
  dyck_matrix M -> exists w rows K k, corresponds w rows K /\ K <= k /\ M = map (widen k) rows.
Proof.
  intros ((N & _ & Lengths) & (h & Hh & First) & H2). rewrite M2_consecutive in H2.
  destruct M as [|r M]; [inversion N|]. destruct h as [|h]; [lia|].
  set (k := width (r :: M)) in *.
  assert (length (repeat true (S h)) <= k) as L by (rewrite repeat_length; lia).
  assert (r = widen k (repeat true (S h))) as Er.
  { apply row_ext; [now rewrite length_widen|]. intros j Hj. apply eq_true_iff_eq.
    rewrite (First j Hj : bit r j = true <-> _).
    rewrite bit_widen, bit_run, andb_true_iff, !Nat.leb_le. lia. }
  clearbody k. subst r.
  destruct (M2_grows k M _ (first_row_ends h)) as (rs & w & K & H & LK & ->); auto using in_cons.
  do 3 eexists. exists k. split; [exact (corresponds_intro _ _ _ _ H) | auto].
Qed.

Lemma amended_matrix_corresponds {M} :
  dyck_matrix M -> M3 M -> exists w rows K, corresponds w rows K /\ M = map (widen K) rows.
Proof.
  intros HM H3. destruct (dyck_matrix_corresponds HM) as (w & rows & K & k & H & L & ->).
  apply (corresponds_M3 k H L) in H3 as ->. eauto.
Qed.

Lemma corresponds_amended_matrix {w rows K} :
  corresponds w rows K -> dyck_matrix (map (widen K) rows) /\ M3 (map (widen K) rows).
Proof.
  intros H. split; [now apply (corresponds_dyck_matrix K H) | now apply (corresponds_M3 K H)].
Qed.
