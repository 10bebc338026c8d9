(** The words that come down from a given height to 0 are listed and counted,
    in all and by their peaks. Each count is a difference of binomial terms,
    which Pascal's rule confirms. *)

From Coq Require Import ZArith Lia List.
From DyckMatrix Require Import Definitions CountingDefinitions Basics Words Canonical Operators.
Import ListNotations.

(** * The list *)

(** The words with n x's that close from height h. *)
Fixpoint closing (n : nat) : nat -> list word :=
  fix from h :=
    match n with S n' => map (cons x) (closing n' (S h)) | 0 => if h then [[]] else [] end ++
    match h with S h' => map (cons D) (from h') | 0 => [] end.

Lemma closing_step n h : closing n h =
  match n with S n' => map (cons x) (closing n' (S h)) | 0 => if h then [[]] else [] end ++
  match h with S h' => map (cons D) (closing n h') | 0 => [] end.
Proof. now destruct n, h. Qed.

Lemma In_map_cons (l : letter) w ws :
  In w (map (cons l) ws) <-> match w with [] => False | l' :: rest => l = l' /\ In rest ws end.
Proof.
  rewrite in_map_iff. split; [now intros (? & <- & ?)|]. destruct w; [easy|]. intros [-> ?]. eauto.
Qed.

Lemma closing_complete w : forall n h, In w (closing n h) <-> closes h w /\ count x w = n.
Proof.
  induction w as [|[] w IH]; intros n h; rewrite closing_step, in_app_iff; destruct n, h;
    rewrite ?In_map_cons, ?IH; simpl; rewrite ?Nat.sub_0_r; intuition (lia || easy).
Qed.

Lemma closing_distinct n : forall h, NoDup (closing n h).
Proof.
  induction n; induction h; rewrite closing_step; apply NoDup_app_iff; repeat split;
    auto using NoDup_map_cons, NoDup_nil, NoDup_cons.
  intros w (? & <- & _)%in_map_iff [[=] _]%In_map_cons.
Qed.

Lemma words_listed k w : In w (closing k 0) <-> word_of_size k w.
Proof. now rewrite closing_complete, closes_dyck. Qed.

(** * Binomials, as integers *)

Local Open Scope Z_scope.

Definition choose (n k : nat) := Z.of_nat (binomial n k).

Lemma choose_0 n : choose n 0 = 1.
Proof. now destruct n. Qed.

Lemma pascal n k : choose (S n) (S k) = choose n k + choose n (S k).
Proof. apply Nat2Z.inj_add. Qed.

Lemma choose_right n : forall k,
  Z.of_nat (S k) * choose n (S k) = (Z.of_nat n - Z.of_nat k) * choose n k.
Proof.
  induction n as [|n IH]; intros [|k]; try (unfold choose; cbn [binomial]; lia); rewrite !pascal.
  - specialize (IH O). rewrite !choose_0 in *. lia.
  - pose proof (IH k). pose proof (IH (S k)). lia.
Qed.

Lemma choose_up n k : Z.of_nat (S n) * choose n k = (Z.of_nat (S n) - Z.of_nat k) * choose (S n) k.
Proof. destruct k; [rewrite !choose_0 | rewrite pascal; pose proof (choose_right n k)]; lia. Qed.

(** * Catalan *)

Lemma choose_middle n : choose (S (n + n)) (S n) = choose (S (n + n)) n.
Proof. apply (Z.mul_reg_l _ _ (Z.of_nat (S n))); [|rewrite choose_right; f_equal]; lia. Qed.

Lemma closing_length n : forall h,
  Z.of_nat (length (closing n h)) = choose (n + n + h) (n + h) - choose (n + n + h) (S (n + h)).
Proof.
  induction n as [|n IHn]; induction h as [|h IHh]; [reflexivity|..];
    rewrite closing_step, app_length, !map_length, Nat2Z.inj_add, ?IHn, ?IHh;
    rewrite ?Nat.add_0_r, ?Nat.add_succ_r; cbn [Nat.add length].
  - rewrite !pascal. unfold choose.
    rewrite (binomial_beyond h (S h)), (binomial_beyond h (S (S h))); lia.
  - rewrite !Nat.add_0_r, !(pascal (S (n + n))), choose_middle. lia.
  - rewrite !(pascal (S (S (n + n + h)))). lia.
Qed.

Lemma words_catalan k : counted (word_of_size k) (catalan k).
Proof.
  exists (closing k 0). split; [apply closing_distinct|]. split; [apply words_listed|].
  pose proof (closing_length k 0) as L. rewrite !Nat.add_0_r in L.
  pose proof (choose_right (k + k) k). unfold catalan, choose in *.
  replace (2 * k)%nat with (k + k)%nat by lia. apply Nat.div_unique_exact; nia.
Qed.

(** * Narayana *)

(** How many of the words have p peaks, when [before] is put in front. *)
Definition peaked (before : word) (p : nat) (words : list word) :=
  Z.of_nat (length (filter (fun w => peak_count (before ++ w) =? p)%nat words)).

Lemma peaked_app before p l l' : peaked before p (l ++ l') = peaked before p l + peaked before p l'.
Proof. unfold peaked. rewrite filter_app, app_length. lia. Qed.

Lemma peaked_cons before p l before' p' words :
  (forall w, (peak_count (before ++ l :: w) =? p) = (peak_count (before' ++ w) =? p'))%nat ->
  peaked before p (map (cons l) words) = peaked before' p' words.
Proof.
  intros H. unfold peaked. f_equal. induction words as [|w words IH]; [reflexivity|].
  cbn [map filter]. rewrite H. destruct (_ =? _)%nat; simpl; auto.
Qed.

Lemma some_peak w : forall h, closes (S h) w -> peak_count (x :: w) <> O.
Proof. induction w as [|[] w IH]; intros h H; [easy | exact (IH _ H) | easy]. Qed.

Lemma peaked_none n h : peaked [x] 0 (closing n (S h)) = 0.
Proof.
  unfold peaked. rewrite filter_none; [reflexivity|].
  intros w [H _]%closing_complete. apply Nat.eqb_neq, (some_peak w h H).
Qed.

Lemma peaked_descent p h : peaked [] p (closing 0 h) = if p then 1 else 0.
Proof.
  induction h as [|h IH]; [now destruct p|]. rewrite closing_step. cbn [app].
  now rewrite (peaked_cons _ _ _ [] p).
Qed.

(** The count after an x, for n further x's. It gives the count with nothing in front. *)
Definition after_x (n : nat) := forall h p,
  peaked [x] (S p) (closing n (S h)) =
  choose (S n) (S p) * choose (n + h) p - choose n (S p) * choose (S (n + h)) p.

Lemma peaked_plain n p : after_x n -> forall h,
  peaked [] p (closing (S n) h) =
  choose (S n) p * choose (S (n + h)) p - choose n p * choose (S (S (n + h))) p.
Proof.
  intros After. induction h as [|h IH];
    rewrite closing_step, peaked_app, (peaked_cons _ _ x [x] p) by easy;
    [change (peaked [] p []) with 0 | rewrite (peaked_cons _ _ D [] p), IH by easy];
    (destruct p as [|p]; [now rewrite peaked_none, !choose_0|]);
    rewrite After, ?Nat.add_0_r, ?Nat.add_succ_r, !pascal; ring.
Qed.

Lemma peaked_after_x n : after_x n.
Proof.
  induction n as [|n IH]; intros h p;
    rewrite closing_step, peaked_app, (peaked_cons _ _ D [] p) by easy.
  - rewrite peaked_descent. destruct p; [now rewrite !choose_0 | reflexivity].
  - rewrite (peaked_cons _ _ x [x] (S p)), IH, (peaked_plain n p IH), Nat.add_succ_r by easy.
    cbn [Nat.add]. rewrite !pascal. ring.
Qed.

Lemma words_narayana k n : (1 <= k -> 1 <= n ->
  counted (fun w => word_of_size k w /\ peak_count w = n) (narayana k n))%nat.
Proof.
  intros Hk Hn. exists (filter (fun w => peak_count w =? n)%nat (closing k 0)).
  split; [apply NoDup_filter, closing_distinct|].
  split; [intros w; now rewrite filter_In, words_listed, Nat.eqb_eq|].
  destruct k as [|k], n as [|p]; try lia. apply Nat.div_unique_exact; [lia|]. apply Nat2Z.inj.
  rewrite Nat.sub_succ, Nat.sub_0_r, !Nat2Z.inj_mul.
  change (choose (S k) (S p) * choose (S k) p = Z.of_nat (S k) * peaked [] (S p) (closing (S k) 0)).
  rewrite closing_step, app_nil_r, (peaked_cons _ _ x [x] (S p)) by easy.
  rewrite peaked_after_x, Nat.add_0_r.
  transitivity (choose (S k) (S p) * (Z.of_nat (S k) * choose k p) -
                Z.of_nat (S k) * choose k (S p) * choose (S k) p); [|ring].
  rewrite !choose_up. lia.
Qed.
