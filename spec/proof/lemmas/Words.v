(** The words of Growth.v are exactly the non-empty Dyck words. *)

From Coq Require Import Arith Lia List.
From DyckMatrix Require Import Definitions Basics Growth.
Import ListNotations.

(** Started at height h, the word stays at or above 0 and ends at 0. *)
Fixpoint closes (h : nat) (w : word) : Prop :=
  match w with
  | [] => h = 0
  | x :: rest => closes (S h) rest
  | D :: rest => 0 < h /\ closes (h - 1) rest
  end.

(** W1, for a word that starts at height h. *)
Definition never_dips (h : nat) (w : word) :=
  forall u v, w = u ++ v -> count D u <= h + count x u.

Lemma never_dips_nil h : never_dips h [].
Proof. intros [|l u] v E; [simpl; lia | discriminate]. Qed.

Lemma never_dips_x h w : never_dips h (x :: w) <-> never_dips (S h) w.
Proof.
  split; intros H u v E.
  - subst. specialize (H (x :: u) v eq_refl). simpl in H. lia.
  - destruct u; [simpl; lia|]. injection E as <- E. specialize (H _ _ E). simpl. lia.
Qed.

Lemma never_dips_D h w : never_dips h (D :: w) <-> 0 < h /\ never_dips (h - 1) w.
Proof.
  split.
  - intros H. pose proof (H [D] w eq_refl) as P. simpl in P. split; [lia|].
    intros u v ->. specialize (H (D :: u) v eq_refl). simpl in H. lia.
  - intros [P H] [|l u] v E; [simpl; lia|]. injection E as <- E. specialize (H _ _ E). simpl. lia.
Qed.

Lemma closes_counts w : forall h, closes h w <-> never_dips h w /\ count D w = h + count x w.
Proof.
  induction w as [|[] w IH]; intros h; simpl.
  - pose proof (never_dips_nil h). intuition lia.
  - rewrite IH, never_dips_x. intuition lia.
  - rewrite IH, never_dips_D. intuition lia.
Qed.

Lemma closes_dyck w : closes 0 w <-> dyck_word w.
Proof. apply closes_counts. Qed.

Lemma closes_slope n w : forall h, closes h (repeat x n ++ w) <-> closes (h + n) w.
Proof.
  induction n; intros h; simpl; [now rewrite Nat.add_0_r|]. now rewrite IHn, Nat.add_succ_r.
Qed.

Lemma closes_descent n w : forall h, closes h (repeat D n ++ w) <-> n <= h /\ closes (h - n) w.
Proof.
  induction n; intros h; simpl.
  - rewrite Nat.sub_0_r. intuition lia.
  - rewrite IHn. replace (h - 1 - n) with (h - S n) by lia. intuition lia.
Qed.

(** * Grown words are Dyck words *)

Lemma grows_closes {r rs w K} : grows r rs w K -> closes (weight r) w.
Proof.
  induction 1 as [r|p t u ? ? ? _ IH].
  - rewrite <- (app_nil_r (repeat _ _)), closes_descent. simpl. lia.
  - rewrite closes_descent, closes_slope, weight_cut, Nat.add_sub.
    rewrite weight_next_row in IH. split; [lia | exact IH].
Qed.

Lemma corresponds_dyck_word {w rows K} : corresponds w rows K -> dyck_word w /\ W3 w.
Proof.
  intros [h rs w' K' H]. split; [|discriminate]. apply closes_dyck, closes_slope.
  apply grows_closes in H. now rewrite weight_repeat in H.
Qed.

(** * Non-empty Dyck words are grown *)

Lemma leading_run (l : letter) w :
  exists n rest, w = repeat l n ++ rest /\ hd_error rest <> Some l.
Proof.
  induction w as [|l' w (n & rest & E & H)]; [now exists 0, []|].
  assert (l' = l \/ l' <> l) as [->|N] by decide equality.
  - exists (S n), rest. now rewrite E.
  - exists 0, (l' :: w). split; simpl; congruence.
Qed.

Lemma closes_grows w :
  forall r, closes (weight r) w -> hd_error w <> Some x -> exists rs K, grows r rs w K.
Proof.
  induction w as [w IH] using (induction_ltof1 _ (@length letter)). intros r Hw Hx.
  destruct (leading_run D w) as (d & rest & -> & HD).
  apply closes_descent in Hw as [Hd Hw]. destruct rest as [|[] rest]; [| |easy].
  - simpl in Hw. replace d with (weight r) by lia. rewrite app_nil_r.
    do 2 eexists. constructor.
  - destruct d as [|d]; [easy|].
    destruct (leading_run x rest) as (u & w & -> & Hx').
    destruct (split_by_weight r d Hd) as (p & t & -> & <-).
    destruct (IH w) with (r := next_row p t u) as (rs & K & H); auto.
    + unfold ltof. rewrite app_length. simpl. rewrite app_length. lia.
    + apply (closes_slope (S u)) in Hw. rewrite weight_cut, Nat.add_sub in Hw.
      now rewrite weight_next_row.
    + do 2 eexists. exact (grows_valley _ _ _ _ _ _ H).
Qed.

Lemma dyck_word_corresponds {w} : dyck_word w -> W3 w -> exists rows K, corresponds w rows K.
Proof.
  intros Hw N. apply closes_dyck in Hw. destruct w as [|[] w]; [easy | | simpl in Hw; lia].
  destruct (leading_run x w) as (h & rest & -> & Hx). apply (closes_slope (S h)) in Hw.
  destruct (closes_grows rest (repeat true (S h))) as (rs & K & H); auto.
  - now rewrite weight_repeat.
  - do 2 eexists. exact (corresponds_intro _ _ _ _ H).
Qed.
