(** A Dyck word multiplies the coefficient of x^n by a polynomial in n, and
    x^k D^k multiplies it by a falling power. So identity (1) asks for that
    polynomial in falling powers, and finite differences show that there is
    only one answer. *)

From Coq Require Import ZArith Lia List.
From DyckMatrix Require Import Definitions CountingDefinitions StirlingDefinitions Words.
Import ListNotations.
Local Open Scope Z_scope.

(** * Sums *)

Lemma sum_ext n f g : (forall k, (k <= n)%nat -> f k = g k) -> sum_to n f = sum_to n g.
Proof. induction n; intros H; simpl; [|rewrite IHn]; rewrite ?H; auto. Qed.

Lemma sum_add n f g : sum_to n (fun k => f k + g k) = sum_to n f + sum_to n g.
Proof. induction n; simpl; lia. Qed.

Lemma sum_scale n c f : sum_to n (fun k => c * f k) = c * sum_to n f.
Proof. induction n; simpl; lia. Qed.

Lemma sum_first n f : sum_to (S n) f = f O + sum_to n (fun k => f (S k)).
Proof. induction n; simpl in *; lia. Qed.

Lemma sum_zero n f : (forall k, (k <= n)%nat -> f k = 0) -> sum_to n f = 0.
Proof. induction n; intros H; simpl; [|rewrite IHn]; rewrite ?H; auto. Qed.

Lemma sum_further n more f :
  (forall k, (n < k)%nat -> f k = 0) -> sum_to (more + n) f = sum_to n f.
Proof. intros H. induction more; simpl; [|rewrite H]; lia. Qed.

(** * Falling powers *)

(** n (n - 1) ... (n - k + 1). *)
Fixpoint falling (n k : nat) : Z :=
  match k with O => 1 | S k' => falling n k' * (Z.of_nat n - Z.of_nat k') end.

Lemma falling_beyond n k : (n < k)%nat -> falling n k = 0.
Proof. induction 1; simpl; lia. Qed.

Lemma falling_succ n k : falling (S n) (S k) = Z.of_nat (S n) * falling n k.
Proof. induction k as [|k IH]; cbn [falling] in *; [|rewrite IH]; lia. Qed.

(** The value at n of the polynomial whose coefficients, in falling powers, are s. *)
Definition expansion (s : nat -> Z) (n : nat) := sum_to n (fun k => s k * falling n k).

Lemma expansion_further s n more :
  sum_to (more + n) (fun k => s k * falling n k) = expansion s n.
Proof. apply sum_further. intros k L. rewrite (falling_beyond n k L). lia. Qed.

(** * What a word does *)

(** The product of n - h over the heights h. *)
Definition factor (heights : list nat) (n : nat) : Z :=
  fold_right (fun h p => (Z.of_nat n - Z.of_nat h) * p) 1 heights.

Lemma act_closes f w : forall h n, closes h w ->
  act w f n = falling (n + h) h * factor (x_heights h w) (n + h) * f (n + h)%nat.
Proof.
  induction w as [|[] w IH]; intros h n H; cbn [act x_heights closes] in *.
  - subst. rewrite Nat.add_0_r. cbn [falling factor fold_right]. lia.
  - destruct n as [|n]; cbn [times_x factor fold_right]; [cbn [Nat.add]; ring|].
    rewrite (IH _ n H), Nat.add_succ_r. cbn [falling Nat.add]. unfold factor. ring.
  - destruct H as [L H], h as [|h]; [lia|]. replace (S h - 1)%nat with h in * by lia.
    unfold derivative. rewrite (IH _ (S n) H), Nat.add_succ_r. cbn [falling Nat.add].
    replace (Z.of_nat (S (n + h)) - Z.of_nat h) with (Z.of_nat (S n)) by lia. ring.
Qed.

Lemma act_dyck w f n : dyck_word w -> act w f n = factor (x_heights 0 w) n * f n.
Proof.
  intros H%closes_dyck. rewrite (act_closes f w 0 n H), Nat.add_0_r. cbn [falling]. ring.
Qed.

Lemma act_app u v f : act (u ++ v) f = act u (act v f).
Proof. induction u as [|[] u IH]; simpl; congruence. Qed.

Lemma act_normal k : forall f n, act (repeat x k ++ repeat D k) f n = falling n k * f n.
Proof.
  induction k as [|k IH]; intros f n; [cbn [repeat app act falling]; ring|].
  cbn [repeat app act]. rewrite repeat_cons, app_assoc, act_app.
  destruct n as [|n]; [now rewrite falling_beyond by lia|].
  cbn [times_x]. rewrite IH, falling_succ. cbn [act]. unfold derivative. ring.
Qed.

Lemma later_terms_vanish f n k : (n < k)%nat -> act (repeat x k ++ repeat D k) f n = 0.
Proof. intros L. now rewrite act_normal, falling_beyond. Qed.

Lemma act_expansion s f n :
  sum_to n (fun k => s k * act (repeat x k ++ repeat D k) f n) = f n * expansion s n.
Proof.
  unfold expansion. rewrite <- sum_scale. apply sum_ext. intros k _. rewrite act_normal. ring.
Qed.

Lemma sequence_expansion w s : dyck_word w ->
  (stirling_sequence w s <-> forall n, expansion s n = factor (x_heights 0 w) n).
Proof.
  intros Hw. split; intros H m.
  - specialize (H m m). rewrite act_expansion, (act_dyck _ _ _ Hw) in H.
    unfold monomial in H. rewrite Nat.eqb_refl in H. lia.
  - intros n. rewrite act_expansion, (act_dyck _ _ _ Hw), H. ring.
Qed.

Lemma identity_on_series w s : dyck_word w -> stirling_sequence w s -> forall f, identity_1 w s f.
Proof.
  intros Hw H f n. rewrite (sequence_expansion w s Hw) in H.
  rewrite act_expansion, (act_dyck _ _ _ Hw), H. ring.
Qed.

(** * Finite differences recover the coefficients *)

Lemma binomial_beyond n : forall k, (n < k)%nat -> binomial n k = O.
Proof. induction n; intros [|k] L; simpl; rewrite ?IHn; lia. Qed.

Lemma binomial_0 n : binomial n 0 = 1%nat.
Proof. now destruct n. Qed.

(** The k-th difference of g at 0. *)
Definition difference (k : nat) (g : nat -> Z) :=
  sum_to k (fun j => (-1) ^ Z.of_nat (k - j) * Z.of_nat (binomial k j) * g j).

Lemma difference_ext k g g' : (forall j, g j = g' j) -> difference k g = difference k g'.
Proof. intros H. apply sum_ext. intros j _. now rewrite H. Qed.

Lemma difference_succ k g : difference (S k) g = difference k (fun j => g (S j) - g j).
Proof.
  set (term (a : nat -> Z) j := (-1) ^ Z.of_nat (S k - j) * Z.of_nat (binomial k j) * a j).
  transitivity (difference k (fun j => g (S j)) + sum_to (S k) (term g)); unfold difference.
  - rewrite !sum_first, Z.add_assoc, (Z.add_comm _ (term g O)), <- Z.add_assoc, <- sum_add.
    unfold term. rewrite !binomial_0. f_equal. apply sum_ext. intros j _.
    cbn [binomial Nat.sub]. rewrite Nat2Z.inj_add. ring.
  - cbn [sum_to]. unfold term at 2.
    rewrite (binomial_beyond k (S k)), Z.mul_0_r, Z.add_0_r, <- sum_add by lia.
    apply sum_ext. intros j L. unfold term.
    rewrite Nat.sub_succ_l, Nat2Z.inj_succ, Z.pow_succ_r by lia. ring.
Qed.

Lemma expansion_step s n :
  expansion s (S n) - expansion s n = expansion (fun k => Z.of_nat (S k) * s (S k)) n.
Proof.
  apply Z.sub_move_r. rewrite <- (expansion_further s n 1). unfold expansion. cbn [Nat.add].
  rewrite !sum_first, Z.add_assoc, (Z.add_comm (sum_to _ _)), <- Z.add_assoc, <- sum_add.
  f_equal. apply sum_ext. intros k _. rewrite falling_succ. cbn [falling]. lia.
Qed.

Lemma difference_expansion k : forall s, difference k (expansion s) = Z.of_nat (fact k) * s k.
Proof.
  induction k as [|k IH]; intros s.
  - change (1 * (s O * 1) = 1 * s O). ring.
  - rewrite difference_succ, (difference_ext _ _ _ (expansion_step s)), IH.
    change (fact (S k)) with (S k * fact k)%nat. rewrite Nat2Z.inj_mul. ring.
Qed.

Lemma sequence_formula w s k : dyck_word w -> stirling_sequence w s ->
  s k = difference k (factor (x_heights 0 w)) / Z.of_nat (fact k).
Proof.
  intros Hw H. rewrite (sequence_expansion w s Hw) in H. pose proof (lt_O_fact k).
  now rewrite <- (difference_ext _ _ _ H), difference_expansion, Z.mul_comm, Z.div_mul by lia.
Qed.

Lemma sequence_unique w s s' :
  dyck_word w -> stirling_sequence w s -> stirling_sequence w s' -> forall k, s k = s' k.
Proof. intros Hw H H' k. now rewrite (sequence_formula w s), (sequence_formula w s'). Qed.

Lemma ordinary_numbers n s k : stirling_sequence (concat (repeat [x; D] n)) s ->
  s k = difference k (fun j => Z.of_nat j ^ Z.of_nat n) / Z.of_nat (fact k).
Proof.
  intros H. rewrite (sequence_formula _ s k) with (2 := H); clear H.
  - f_equal. apply difference_ext. intros j. induction n as [|n IH]; [reflexivity|].
    rewrite Nat2Z.inj_succ, Z.pow_succ_r, <- IH by lia. simpl. now rewrite Z.sub_0_r.
  - apply closes_dyck. induction n; simpl; auto.
Qed.

(** * The recurrence *)

(** [expansion] again, for a list of the coefficients from j on. *)
Fixpoint value (n j : nat) (numbers : list Z) : Z :=
  match numbers with [] => 0 | a :: rest => a * falling n j + value n (S j) rest end.

Lemma value_sum n numbers : forall j last, (length numbers <= last)%nat ->
  value n j numbers = sum_to last (fun k => nth k numbers 0 * falling n (k + j)).
Proof.
  induction numbers as [|a rest IH]; intros j last L; cbn [value length] in *.
  - symmetry. apply sum_zero. now intros [|k].
  - destruct last as [|last]; [lia|]. rewrite sum_first, (IH _ last) by lia. f_equal.
    apply sum_ext. intros k _. now rewrite Nat.add_succ_r.
Qed.

Lemma value_expansion n numbers : expansion (fun k => nth k numbers 0) n = value n 0 numbers.
Proof.
  rewrite <- (expansion_further _ n (length numbers)).
  rewrite (value_sum n numbers 0 (length numbers + n)) by lia.
  apply sum_ext. intros k _. now rewrite Nat.add_0_r.
Qed.

Lemma value_next n h numbers : forall j lower,
  value n j (next_numbers h (Z.of_nat j) lower numbers) =
  lower * falling n j + (Z.of_nat n - h) * value n j numbers.
Proof.
  induction numbers as [|a rest IH]; intros j lower; cbn [next_numbers value]; [ring|].
  replace (Z.of_nat j + 1) with (Z.of_nat (S j)) by lia. rewrite IH. cbn [falling]. ring.
Qed.

Lemma recurrence_sequence w :
  dyck_word w -> stirling_sequence w (fun k => nth k (stirling_numbers w) 0).
Proof.
  intros Hw. apply (sequence_expansion w _ Hw). intros n. rewrite value_expansion.
  rewrite <- (Z.mul_1_r (factor _ _)). change 1 with (value n 0 [1]). unfold stirling_numbers.
  generalize [1]. induction (x_heights 0 w) as [|h rest IH]; intros numbers.
  - cbn [fold_left factor fold_right]. ring.
  - cbn [fold_left factor fold_right]. rewrite IH, (value_next n _ _ 0). unfold factor. ring.
Qed.

Lemma recurrence_length w : length (stirling_numbers w) = (semilength w + 1)%nat.
Proof.
  assert (forall h l j lower, length (next_numbers h j lower l) = S (length l)) as Longer.
  { induction l; simpl; auto. }
  change 1%nat with (length [1]). unfold stirling_numbers, semilength. generalize [1], O.
  induction w as [|[] w IH]; intros l h; simpl; rewrite ?IH, ?Longer; lia.
Qed.

Lemma sequence_exists w : dyck_word w -> exists s, stirling_sequence w s.
Proof. intros Hw. eexists. exact (recurrence_sequence w Hw). Qed.

Lemma recurrence_lists w s : dyck_word w -> stirling_sequence w s ->
  stirling_numbers w = map s (seq 0 (semilength w + 1)) /\
  forall k, (semilength w < k)%nat -> s k = 0.
Proof.
  intros Hw H. pose proof (sequence_unique w _ _ Hw H (recurrence_sequence w Hw)) as Same.
  pose proof (recurrence_length w) as L. split.
  - apply (nth_ext _ _ 0 (s O)); [now rewrite map_length, seq_length|].
    intros k Hk. rewrite map_nth, seq_nth by lia. symmetry. apply Same.
  - intros k Hk. rewrite Same. apply nth_overflow. lia.
Qed.
